package org.glucoscope.fhir;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import org.glucoscope.platform.StoredJson;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes the references in a resource point to where things are held. Each method changes a copy. */
final class References {
    private References() {}

    /** How a batch's resources refer to each other. Its id is not known until it is stored. */
    static String within(int place) {
        return "urn:uuid:" + new UUID(0x4000, Long.MIN_VALUE | place);
    }

    /**
     * A submitted resource as it is kept, with nothing of its patient but the subject's id.
     *
     * @param locations By entry of the Bundle.
     */
    static JsonNode toStore(
            SubmittedBundle bundle, Sifting.Placed placed, String subjectId, IntFunction<@Nullable String> locations) {
        JsonNode submitted = placed.entry().resource();
        String device = placed.device().location();
        ObjectNode resource = (ObjectNode) submitted.deepCopy();
        for (ObjectNode reference : in(resource)) {
            boolean toPatient = SubmittedBundle.contained(submitted, reference)
                    .filter(References::isPatient)
                    .isPresent();
            if (toPatient) {
                reference.removeAll().setAll(StoredJson.tree(Guide.patient(subjectId)));
            } else {
                bundle.target(reference, "")
                        .map(locations::apply)
                        .ifPresent(location -> reference.put("reference", location));
            }
        }
        if (resource.has(SubmittedBundle.patientField(resource))) {
            resource.set(SubmittedBundle.patientField(resource), StoredJson.tree(Guide.patient(subjectId)));
        }
        if (device != null) {
            resource.withObjectProperty("device").put("reference", device);
        }
        if (resource.path("contained") instanceof ArrayNode contained
                && contained.removeIf(References::isPatient).isEmpty()) {
            resource.remove("contained");
        }
        return resource;
    }

    /** The resource at one place of a stored batch, as it is served. */
    static JsonNode toServe(JsonNode batch, UUID batchId, int place, String subjectId) {
        ObjectNode resource =
                (ObjectNode) batch.path("entry").path(place).path("resource").deepCopy();
        Map<String, String> siblings = new HashMap<>();
        for (int other = 0; other < batch.path("entry").size(); other++) {
            siblings.put(
                    within(other),
                    FhirRepository.location(
                            SubmittedBundle.type(batch.path("entry").path(other).path("resource")), batchId, other));
        }
        in(resource)
                .forEach(reference -> reference.put(
                        "reference",
                        siblings.getOrDefault(
                                SubmittedBundle.text(reference, "/reference"),
                                SubmittedBundle.text(reference, "/reference"))));
        resource.set(SubmittedBundle.patientField(resource), StoredJson.tree(Guide.patient(subjectId)));
        return resource;
    }

    private static List<ObjectNode> in(JsonNode resource) {
        return resource.findParents("reference").stream()
                .filter(parent -> parent.path("reference").isString())
                .map(ObjectNode.class::cast)
                .toList();
    }

    private static boolean isPatient(JsonNode resource) {
        return SubmittedBundle.type(resource).equals("Patient");
    }
}
