package org.glucoscope.fhir;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Channel;
import tools.jackson.databind.JsonNode;

/** A submission as it arrived, with its references resolved. What is wrong with one entry is a refusal of that entry. */
final class SubmittedBundle {
    private static final Pattern PATIENT = Pattern.compile("Patient/([^/]+)");
    private final List<JsonNode> entries;
    private final List<JsonNode> patientEntries;
    private final Map<String, JsonNode> byReference = new HashMap<>();
    private final BiFunction<String, String, Optional<JsonNode>> storedDevices;
    private final Map<Map.Entry<String, JsonNode>, String> sensors = new HashMap<>();
    private final Set<String> patients = new HashSet<>();

    /** The body is the Bundle, or Parameters that hold it. {@code storedDevices} takes a subject's id and a reference. */
    SubmittedBundle(JsonNode body, BiFunction<String, String, Optional<JsonNode>> storedDevices) {
        JsonNode bundle = type(body).equals("Parameters")
                ? body.path("parameter")
                        .valueStream()
                        .filter(parameter -> text(parameter, "/name").equals("resource"))
                        .findFirst()
                        .orElse(body)
                        .path("resource")
                : body;
        if (!type(bundle).equals("Bundle")
                || !text(bundle, "/type").equals("transaction")
                || !bundle.path("entry").isArray()
                || bundle.path("entry").isEmpty()) {
            throw Refusal.invalid("The body must be a Bundle of type transaction, with at least one entry.");
        }
        this.storedDevices = storedDevices;
        entries = bundle.path("entry").valueStream().toList();
        for (JsonNode entry : entries) {
            JsonNode resource = entry.path("resource");
            byReference.put(text(entry, "/fullUrl"), resource);
            byReference.put(type(resource) + "/" + text(resource, "/id"), resource);
        }
        byReference.remove("");
        entries.forEach(entry -> named(entry.path("resource")).ifPresent(patients::add));
        patientEntries = entries.stream()
                .filter(entry -> type(entry.path("resource")).equals("Patient"))
                .toList();
        if (patientEntries.size() > 1) {
            throw Refusal.invalid("A submission may hold at most one Patient.");
        }
    }

    static String type(JsonNode resource) {
        return text(resource, "/resourceType");
    }

    static JsonNode patientLink(JsonNode resource) {
        return resource.path(type(resource).equals("Device") ? "patient" : "subject");
    }

    /** Empty where there is no string. */
    static String text(JsonNode node, String pointer) {
        return node.at(pointer).stringValue("");
    }

    List<JsonNode> entries() {
        return entries;
    }

    Optional<JsonNode> patientEntry(String id) {
        return patientEntries.stream()
                .filter(entry -> text(entry, "/resource/id").equals(id))
                .findFirst();
    }

    /** A Device that names no patient belongs to the only one of the Bundle. */
    String subjectId(JsonNode resource) {
        boolean unowned = type(resource).equals("Device") && !resource.has("patient") && patients.size() == 1;
        return Check.id(
                "The patient's id",
                (unowned ? patients.stream().findFirst() : named(resource))
                        .orElseThrow(() ->
                                Refusal.invalid("The resource must refer to Patient/{id}, with the id of a subject.")));
    }

    /** Devices are told apart by a digest of their serial number or first identifier. */
    String sensor(JsonNode observation) {
        return sensors.computeIfAbsent(Map.entry(subjectId(observation), observation.path("device")), worn -> {
            JsonNode device = worn.getValue();
            String reference = text(device, "/reference");
            Optional<JsonNode> found = Optional.ofNullable(byReference.get(reference))
                    .or(() -> storedDevices.apply(worn.getKey(), reference));
            return Channel.sensorName(
                    Channel.UNNAMED,
                    Stream.concat(
                                    found.stream()
                                            .flatMap(resource -> Stream.of(
                                                    text(resource, "/serialNumber"),
                                                    text(resource, "/identifier/0/value"))),
                                    Stream.of(text(device, "/identifier/value"), reference))
                            .filter(name -> !name.isEmpty())
                            .findFirst()
                            .orElse(""));
        });
    }

    private Optional<String> named(JsonNode resource) {
        JsonNode link = patientLink(resource);
        JsonNode target = type(resource).equals("Patient") ? resource : byReference.get(text(link, "/reference"));
        Matcher relative = PATIENT.matcher(text(link, "/reference"));
        // An identifier without a system is how a summary names a subject whose id is no FHIR id.
        String id = target != null && type(target).equals("Patient")
                ? text(target, "/id")
                : relative.matches()
                        ? relative.group(1)
                        : link.has("reference") || link.path("identifier").has("system")
                                ? ""
                                : text(link, "/identifier/value");
        return Optional.of(id).filter(found -> !found.isEmpty());
    }
}
