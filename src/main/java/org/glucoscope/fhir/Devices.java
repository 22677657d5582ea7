package org.glucoscope.fhir;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Channel;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** Finds the Device of each reading in one submission: within the reading, in the Bundle, or among those stored. */
final class Devices {
    /**
     * What a reference to a Device comes to.
     *
     * @param sensor Devices are told apart by a digest of their serial number or first identifier.
     * @param entry Its place in the Bundle, if it is there.
     * @param location Where it is held, if it was stored before this submission.
     */
    record Worn(
            String sensor,
            @Nullable Integer entry,
            @Nullable String location) {}

    private final SubmittedBundle bundle;
    private final Caller caller;
    private final FhirRepository resources;
    private final Map<Map.Entry<String, JsonNode>, Worn> known = new HashMap<>();

    Devices(SubmittedBundle bundle, Caller caller, FhirRepository resources) {
        this.bundle = bundle;
        this.caller = caller;
        this.resources = resources;
    }

    Worn of(String subjectId, JsonNode observation) {
        JsonNode reference = observation.path("device");
        return SubmittedBundle.contained(observation, reference)
                .map(device -> new Worn(sensor(device, reference), null, null))
                .or(() -> bundle.target(reference, "Device")
                        .map(entry -> new Worn(sensor(bundle.resource(entry), reference), entry, null)))
                .orElseGet(() ->
                        known.computeIfAbsent(Map.entry(subjectId, reference), key -> stored(subjectId, reference)));
    }

    private Worn stored(String subjectId, JsonNode reference) {
        Link link = bundle.link(reference);
        Optional<String> location = Optional.of(link.type() + "/" + link.id())
                .filter(FhirRepository::isLocation)
                .or(() -> bundle.identifier(reference)
                        .flatMap(identifier -> find(subjectId, identifier.keyOf("Device"), true)))
                .or(() -> link.id().isEmpty() ? Optional.empty() : find(subjectId, Digest.of(link.canonical()), false));
        JsonNode device = location.map(place -> resources
                        .asSent(caller, place)
                        .orElseThrow(() -> new Refusal(
                                ProblemCode.NOT_FOUND, "The Device is no longer at that location. Submit it again.")))
                .orElse(MissingNode.getInstance());
        return new Worn(sensor(device, reference), null, location.orElse(null));
    }

    /** Among the subject's, or else those without a patient. An identifier names one device anywhere, but many senders use the same id. */
    private Optional<String> find(String subjectId, String digest, boolean byIdentifier) {
        return resources.deviceLocation(caller.tenant(), subjectId, digest).or(() -> {
            List<String> lone = caller.subject() != null
                    ? List.of()
                    : resources.loneDevices(caller.tenant(), digest, byIdentifier ? null : subjectId);
            if (lone.size() > 1 && !byIdentifier) {
                throw new Refusal(
                        ProblemCode.MULTIPLE_MATCHES,
                        "Several Devices were submitted under that id. Refer to one by its location or identifier.");
            }
            return lone.stream().findFirst();
        });
    }

    /** A Device that was found is named by what it says of itself, so that it is one sensor however it is referred to. */
    private String sensor(JsonNode device, JsonNode reference) {
        String id = SubmittedBundle.text(device, "/id");
        Link link = bundle.link(reference);
        return Channel.sensorName(
                Channel.UNNAMED,
                Stream.of(
                                SubmittedBundle.text(device, "/serialNumber"),
                                SubmittedBundle.text(device, "/identifier/0/value"),
                                bundle.identifier(reference)
                                        .map(Identifier::value)
                                        .orElse(""),
                                id.isEmpty() ? "" : "Device/" + id,
                                device instanceof ObjectNode found
                                        ? StoredJson.write(StoredJson.toMap(
                                                found.deepCopy().without("patient")))
                                        : "",
                                link.base().isEmpty() && !link.id().isEmpty()
                                        ? link.canonical()
                                        : SubmittedBundle.text(reference, "/reference")
                                                .replaceFirst("/_history/[^/]+$", ""))
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .orElse(""));
    }
}
