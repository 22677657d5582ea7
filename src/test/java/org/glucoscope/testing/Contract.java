package org.glucoscope.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.swagger.v3.core.util.Yaml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Holds every JSON response to the OpenAPI document, read strictly as version 3.0.3 says: nullable only adds null to the
 * type beside it. An undeclared status, media type or field is a fault too.
 */
public final class Contract {
    private static final String ADDRESS = "urn:glucoscope:contract";
    private static final Contract SERVED = new Contract(document());

    private final JsonNode document;
    private final Map<String, Pattern> templates = new LinkedHashMap<>();
    private final Map<JsonNode, Schema> compiled = new ConcurrentHashMap<>();
    private final SchemaRegistry registry;

    public Contract(JsonNode document) {
        this.document = document;
        // Of two templates that fit a path, the one with fewer variables is its route.
        document.get("paths").propertyNames().stream()
                .sorted(Comparator.comparingLong(template ->
                        template.chars().filter(letter -> letter == '{').count()))
                .forEach(template -> templates.put(
                        template, Pattern.compile(Pattern.quote(template).replaceAll("\\{\\w+}", "\\\\E[^/]+\\\\Q"))));
        ObjectNode root = Client.JSON.createObjectNode();
        document.at("/components/schemas")
                .forEachEntry((name, schema) -> root.withObject("/definitions").set(name, converted(schema)));
        registry = SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_7, builder -> builder.schemas(Map.of(ADDRESS, root.toString())));
    }

    public static ObjectNode document() {
        return read(Path.of("api-spec/openapi.yaml"));
    }

    public static ObjectNode read(Path yaml) {
        try {
            return (ObjectNode)
                    Client.JSON.readTree(Yaml.mapper().readTree(yaml.toFile()).toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void check(String method, String path, Client.Reply reply) {
        assertThat(SERVED.faults(method, path, reply))
                .as("%s %s against api-spec/openapi.yaml", method, path)
                .isEmpty();
    }

    /** None for a request that is to no route of the document. */
    public List<String> faults(String method, String path, Client.Reply reply) {
        JsonNode responses = templates.entrySet().stream()
                .filter(template -> template.getValue().matcher(path).matches())
                .findFirst()
                .map(template -> document.get("paths")
                        .get(template.getKey())
                        .path(method.toLowerCase(Locale.ROOT))
                        .get("responses"))
                .orElse(null);
        if (responses == null) {
            return List.of();
        }
        JsonNode response = responses.path(reply.status() < 400 ? String.valueOf(reply.status()) : "default");
        String type = String.valueOf(reply.header().apply("Content-Type")).replaceFirst(";.*", "");
        if (response.isMissingNode()
                || (reply.bytes().length > 0 && !response.path("content").has(type))) {
            return List.of(reply.status() + " as " + type + " is not declared");
        }
        return !type.endsWith("json")
                ? List.of()
                : compiled
                        .computeIfAbsent(
                                response.get("content").get(type).get("schema"),
                                schema -> registry.getSchema(converted(schema)))
                        .validate(Client.JSON.readTree(reply.bytes()))
                        .stream()
                        .map(Object::toString)
                        .limit(5)
                        .toList();
    }

    private static JsonNode converted(JsonNode schema) {
        if (!schema.isObject()) {
            return schema;
        }
        if (schema.has("$ref")) {
            return Client.JSON
                    .createObjectNode()
                    .put(
                            "$ref",
                            schema.get("$ref").asString().replace("#/components/schemas/", ADDRESS + "#/definitions/"));
        }
        ObjectNode strict =
                ((ObjectNode) schema.deepCopy()).without(List.of("nullable", "example", "description", "default"));
        if (schema.path("nullable").asBoolean(false) && schema.has("type")) {
            strict.putArray("type").add(schema.get("type")).add("null");
        }
        if (!schema.path("format").asString("").matches("date|date-time")) {
            strict.remove("format");
        }
        if (schema.has("properties")) {
            schema.get("properties")
                    .forEachEntry(
                            (name, property) -> strict.withObject("/properties").set(name, converted(property)));
            strict.put("additionalProperties", false);
        }
        Stream.of("items", "additionalProperties")
                .filter(schema::has)
                .forEach(part -> strict.set(part, converted(schema.get(part))));
        if (schema.has("allOf")) {
            strict.putArray("allOf")
                    .addAll(schema.get("allOf")
                            .valueStream()
                            .map(Contract::converted)
                            .toList());
        }
        return strict;
    }
}
