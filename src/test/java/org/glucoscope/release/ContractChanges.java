package org.glucoscope.release;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Lists what would break a program that was written against an earlier OpenAPI document. */
final class ContractChanges {
    private static final Set<String> PROSE = Set.of("description", "summary", "example", "info");
    /** What 0.1.0 declared and its own answers did not keep to: FHIR's fields as objects, metrics for a member without readings, and a distance to an empty cluster. */
    private static final Pattern CORRECTED = Pattern.compile(
            "#/paths//fhir/.*/additionalProperties/type|#/components/schemas/(MemberMetrics/required|Assignment/properties/distances/items)");

    private final JsonNode released;
    private final Set<String> sentByClients = new HashSet<>();
    private final Set<String> readByClients = new HashSet<>();
    private final List<String> breaks = new ArrayList<>();

    private ContractChanges(JsonNode released) {
        this.released = released;
        released.get("paths").findValues("requestBody").forEach(body -> collectSchemas(body, sentByClients));
        released.get("paths").findValues("responses").forEach(body -> collectSchemas(body, readByClients));
    }

    static List<String> between(JsonNode released, JsonNode now) {
        ContractChanges changes = new ContractChanges(released);
        changes.compare("#/paths", released.get("paths"), now.get("paths"));
        changes.compare("#/components", released.get("components"), now.get("components"));
        return changes.breaks;
    }

    private void collectSchemas(JsonNode from, Set<String> into) {
        from.findValuesAsString("$ref").stream()
                .filter(into::add)
                .forEach(name -> collectSchemas(released.at(name.substring(1)), into));
    }

    private void compare(String place, JsonNode old, JsonNode now) {
        if (CORRECTED.matcher(place).matches()) {
            return;
        }
        if (now.isMissingNode() || (old.isValueNode() && !old.equals(now))) {
            breaks.add(place + " is gone or has changed");
        } else if (place.endsWith("/parameters") && old.isArray()) {
            old.forEach(parameter ->
                    compare(place + "/" + parameter.get("name").asString(), parameter, named(now, parameter)));
            now.valueStream()
                    .filter(parameter -> parameter.path("required").asBoolean(false)
                            && !named(old, parameter).path("required").asBoolean(false))
                    .forEach(parameter -> breaks.add(
                            place + " newly requires " + parameter.get("name").asString()));
        } else if (old.isArray()) {
            old.valueStream()
                    .filter(item -> now.valueStream().noneMatch(item::equals))
                    .forEach(item -> breaks.add(place + " has lost " + item));
        } else if (old.isObject()) {
            old.forEachEntry((name, value) -> {
                if (!PROSE.contains(name) || place.endsWith("/properties")) {
                    compare(place + "/" + name, value, now.path(name));
                }
            });
            if (sentByClients.contains(place)
                    && now.path("required").size() > old.path("required").size()) {
                breaks.add(place + " requires more fields");
            }
            // A record's own nullable only lets the fields that were declared nullable be so.
            if (place.contains("/properties/")
                    && readByClients.contains(place.replaceFirst("/properties/.*", ""))
                    && now.has("nullable")
                    && !old.has("nullable")) {
                breaks.add(place + " may now be null");
            }
        }
    }

    private static JsonNode named(JsonNode parameters, JsonNode like) {
        return parameters
                .valueStream()
                .filter(parameter -> parameter.get("name").equals(like.get("name")))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }
}
