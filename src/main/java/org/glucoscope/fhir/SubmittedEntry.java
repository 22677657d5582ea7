package org.glucoscope.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * An entry that may be stored.
 *
 * @param patient What it says of who the patient is, beside their id.
 * @param keys The digests under which it is found again.
 * @param lookup The digest that a repeat would have, if it is known by one.
 */
record SubmittedEntry(
        int index,
        String subjectId,
        List<Set<PatientIdentifier>> patient,
        JsonNode resource,
        @Nullable SensorReading reading,
        List<String> keys,
        @Nullable String lookup) {
    private static final Pattern CONDITION = Pattern.compile("(?:\\w*\\?)?identifier=([^|&,]+\\|[^|&,]+)");

    static SubmittedEntry of(SubmittedBundle bundle, int index) {
        JsonNode entry = bundle.entries().get(index);
        JsonNode resource = entry.path("resource");
        String type = SubmittedBundle.type(resource);
        List<String> codes = resource.at("/code/coding")
                .valueStream()
                .filter(coding -> SubmittedBundle.text(coding, "/system").equals(Guide.LOINC))
                .map(coding -> SubmittedBundle.text(coding, "/code"))
                .toList();
        Optional<GlucoseUnit> unit = codes.stream()
                .filter(code -> type.equals("Observation"))
                .map(Guide.READINGS::get)
                .filter(Objects::nonNull)
                .findFirst();
        if (!SubmittedBundle.text(entry, "/request/method").equals("POST")) {
            throw Refusal.invalid("request.method must be POST.");
        }
        if (!type.matches("Patient|Device")
                && !(type.matches("Observation|DiagnosticReport")
                        && (unit.isPresent() || codes.stream().anyMatch(Guide::isSummary)))) {
            throw Refusal.invalid(
                    "Only a Patient, a Device, and Observations and DiagnosticReports with the CGM guide's LOINC codes are accepted.");
        }
        if (resource.has("modifierExtension") || resource.has("implicitRules")) {
            throw Refusal.invalid(
                    "A modifier extension or implicit rule could change the meaning, and none is understood here.");
        }
        SensorReading reading = unit.isEmpty() ? null : SensorReading.of(resource, unit.get(), bundle.sensor(resource));
        String content = reading == null ? Digest.of(StoredJson.write(StoredJson.toMap(resource))) : null;
        List<String> keys = Stream.concat(
                        Stream.of(
                                        content,
                                        type.equals("Device")
                                                ? Digest.of("Device/" + SubmittedBundle.text(resource, "/id"))
                                                : null)
                                .filter(Objects::nonNull),
                        resource.path("identifier")
                                .valueStream()
                                .map(identifier -> key(
                                        type,
                                        SubmittedBundle.text(identifier, "/system") + "|"
                                                + SubmittedBundle.text(identifier, "/value"))))
                .distinct()
                .toList();
        String condition = SubmittedBundle.text(entry, "/request/ifNoneExist");
        return new SubmittedEntry(
                index,
                bundle.subjectId(resource),
                patient(bundle, resource),
                resource,
                reading,
                keys,
                condition.isEmpty() || type.equals("Patient") ? content : key(type, identifier(condition)));
    }

    String type() {
        return SubmittedBundle.type(resource);
    }

    /** Those of the Bundle's Patient with its id, whether or not that entry is sound, and the one in its own reference. */
    private static List<Set<PatientIdentifier>> patient(SubmittedBundle bundle, JsonNode resource) {
        Set<PatientIdentifier> inReference = PatientIdentifier.of(
                        SubmittedBundle.patientLink(resource).path("identifier"))
                .filter(identifier -> !identifier.system().isEmpty())
                .collect(Collectors.toSet());
        return Stream.concat(
                        bundle.patientEntry(bundle.subjectId(resource)).map(SubmittedEntry::identifiers).stream(),
                        Stream.of(inReference))
                .filter(identifiers -> !identifiers.isEmpty())
                .toList();
    }

    /** A Patient's own, or else that of its entry's condition. */
    private static Set<PatientIdentifier> identifiers(JsonNode entry) {
        JsonNode resource = entry.path("resource");
        String condition = SubmittedBundle.text(entry, "/request/ifNoneExist");
        Set<PatientIdentifier> own = resource.path("identifier")
                .valueStream()
                .flatMap(PatientIdentifier::of)
                .collect(Collectors.toSet());
        if (own.isEmpty() && CONDITION.matcher(withBars(condition)).matches()) {
            String[] parts = identifier(condition).split("\\|", 2);
            return Set.of(new PatientIdentifier(parts[0], parts[1]));
        }
        return own;
    }

    private static String withBars(String condition) {
        return condition.replaceAll("(?i)%7C", "|");
    }

    private static String identifier(String condition) {
        Matcher matcher = CONDITION.matcher(withBars(condition));
        if (!matcher.matches()) {
            throw Refusal.invalid("ifNoneExist must have the form identifier={system}|{value}.");
        }
        try {
            return URLDecoder.decode(matcher.group(1).replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return matcher.group(1);
        }
    }

    private static String key(String type, String identifier) {
        return Digest.of(type + " " + identifier);
    }
}
