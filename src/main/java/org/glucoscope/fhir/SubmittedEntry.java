package org.glucoscope.fhir;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
 * @param patient Null for a Device that belongs to nobody.
 * @param keys The digests under which it is found again.
 * @param lookup The digest that a repeat would have, if it is known by one.
 */
record SubmittedEntry(
        int index,
        @Nullable PatientClaim patient,
        JsonNode resource,
        @Nullable SensorReading reading,
        List<String> keys,
        @Nullable String lookup) {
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
        SensorReading reading = unit.isEmpty() ? null : SensorReading.of(resource, unit.get());
        String content = reading == null ? Digest.of(StoredJson.write(StoredJson.toMap(resource))) : null;
        List<String> keys = Stream.concat(
                        Stream.concat(
                                Stream.ofNullable(content),
                                Stream.of("Device/" + SubmittedBundle.text(resource, "/id"), bundle.address(index))
                                        .filter(name -> type.equals("Device") && name.contains("Device/"))
                                        .map(Digest::of)),
                        SubmittedBundle.identifiers(resource).stream().map(identifier -> identifier.keyOf(type)))
                .distinct()
                .toList();
        String condition = SubmittedBundle.text(entry, "/request/ifNoneExist");
        String lookup = condition.isEmpty() || type.equals("Patient")
                ? content
                : Identifier.ofCondition(condition)
                        .orElseThrow(
                                () -> Refusal.invalid("ifNoneExist must have the form identifier={system}|{value}."))
                        .keyOf(type);
        return new SubmittedEntry(index, bundle.patient(index).orElse(null), resource, reading, keys, lookup);
    }

    String type() {
        return SubmittedBundle.type(resource);
    }

    boolean isPatient() {
        return type().equals("Patient");
    }
}
