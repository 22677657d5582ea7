package org.glucoscope.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Tries the bounds and defaults that the OpenAPI document gives a route's query parameters and the fields of its body. */
public final class DeclaredConstraints {
    private final Set<JsonNode> triedBounds = new HashSet<>();
    private final Set<Map<String, JsonNode>> triedDefaults = new HashSet<>();
    private final JsonNode document = Contract.document();

    /** How many different schemas with bounds have been tried. */
    public int bounds() {
        return triedBounds.size();
    }

    public void check(Tour.Route route, Client client) {
        Map<String, JsonNode> schemas = new TreeMap<>();
        route.operation()
                .path("parameters")
                .forEach(parameter -> schemas.put(
                        parameter.get("name").asString(),
                        ((ObjectNode) parameter.get("schema").deepCopy())
                                .put("title", parameter.get("name").asString())));
        addFields("", route.operation().at("/requestBody/content/application~1json/schema"), schemas);
        schemas.forEach((name, schema) -> {
            if (schema.has("minimum") && triedBounds.add(schema)) {
                checkBound(route, client, name, schema.get("minimum"), -1);
                checkBound(route, client, name, schema.path("maximum"), 1);
            }
        });
        Map<String, JsonNode> defaults = new TreeMap<>();
        JsonNode body = schemas.keySet().stream().anyMatch(name -> name.startsWith("/"))
                ? Client.JSON.readTree(route.body())
                : Client.JSON.createObjectNode();
        schemas.forEach((name, schema) -> {
            // Jobs keep these as they were sent, so a retry has to send them alike.
            if (schema.has("default")
                    && !name.matches(".*selection/unit|/options/.*")
                    && (!name.startsWith("/") || body.at(name).isMissingNode())) {
                defaults.put(name, schema.get("default"));
            }
        });
        if (!defaults.isEmpty() && triedDefaults.add(defaults)) {
            checkDefaults(route, client, defaults);
        }
    }

    private static void checkBound(Tour.Route route, Client client, String name, JsonNode bound, int outwards) {
        if (bound.isNumber()) {
            JsonNode beyond = Client.JSON.valueToTree((long) Math.floor(bound.asDouble()) + outwards);
            Client.Reply reply = with(route, Map.of(name, beyond)).call(client);
            assertThat(reply.status()).as("%s with %s %s", route, name, beyond).isEqualTo(400);
            // The bounds of a goal are narrower once its unit is known, and those of a grid once its signals are.
            if (!name.matches("veryLow|low|high|veryHigh|gridSize")) {
                assertThat(reply.text())
                        .as("%s with %s", route, name)
                        .contains(outwards < 0 ? "between " + plain(bound) + " and" : " and " + plain(bound) + ".");
            }
        }
    }

    /** A job is the same if it is taken for a retry. */
    private static void checkDefaults(Tour.Route route, Client client, Map<String, JsonNode> defaults) {
        String[] retry = {"Idempotency-Key", UUID.randomUUID().toString()};
        Client.Reply plain = route.call(client, retry);
        Client.Reply spelt = with(route, defaults).call(client, retry);
        assertThat(spelt.status())
                .as("%s with %s: %s", route, defaults, spelt.text())
                .isEqualTo(plain.status())
                .isLessThan(300);
        if (plain.status() == 202) {
            assertThat(spelt.json().get("id")).isEqualTo(plain.json().get("id"));
            client.delete("jobs/" + plain.json().get("id").asString());
        } else if (plain.header().apply("Content-Type").contains("json")) {
            assertThat(lasting(spelt)).as("%s with %s", route, defaults).isEqualTo(lasting(plain));
        }
    }

    /** Without what differs from one request to the next. */
    private static JsonNode lasting(Client.Reply reply) {
        JsonNode body = reply.json();
        return body instanceof ObjectNode object ? object.without(List.of("link", "rereading", "provenance")) : body;
    }

    private void addFields(String pointer, JsonNode schema, Map<String, JsonNode> into) {
        String reference =
                schema.path("$ref").asString(schema.at("/allOf/0/$ref").asString(""));
        if (reference.isEmpty()) {
            into.put(pointer, schema);
        } else {
            document.at(reference.substring(1))
                    .path("properties")
                    .forEachEntry((name, property) -> addFields(pointer + "/" + name, property, into));
        }
    }

    /** A name that starts with a slash points into the body. */
    private static Tour.Route with(Tour.Route route, Map<String, JsonNode> values) {
        StringBuilder path = new StringBuilder(route.path());
        byte[] body = route.body();
        for (Map.Entry<String, JsonNode> value : values.entrySet()) {
            String name = value.getKey();
            if (name.startsWith("/")) {
                ObjectNode json = (ObjectNode) Client.JSON.readTree(body);
                json.withObject(JsonPointer.compile(name).head()).set(name.replaceFirst(".*/", ""), value.getValue());
                body = Samples.bytes(json);
            } else {
                path.append(path.indexOf("?") < 0 ? '?' : '&')
                        .append(name)
                        .append('=')
                        .append(value.getValue().asString());
            }
        }
        return new Tour.Route(route.method(), route.template(), path.toString(), route.operation(), body);
    }

    private static String plain(JsonNode number) {
        return number.decimalValue().stripTrailingZeros().toPlainString();
    }
}
