package org.glucoscope.testing;

import java.time.Instant;
import java.util.UUID;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** FHIR submissions, as a device's app would write them. */
public final class Bundles {
    public static final String SUBMIT = "/fhir/$submit-cgm-bundle";

    private Bundles() {}

    public static ObjectNode json(String text) {
        return (ObjectNode) Client.JSON.readTree(text.replace('\'', '"'));
    }

    public static ObjectNode reading(String subject, long second, double mgDl) {
        return json("""
                {'resourceType': 'Observation', 'status': 'final', 'subject': {'reference': 'Patient/%s'}, 'effectiveDateTime': '%s',
                 'code': {'coding': [{'system': 'http://loinc.org', 'code': '99504-3'}]},
                 'valueQuantity': {'value': %s, 'unit': 'mg/dl', 'system': 'http://unitsofmeasure.org', 'code': 'mg/dL'}}""".formatted(subject, Instant.ofEpochSecond(second), mgDl));
    }

    public static ObjectNode of(ObjectNode... resources) {
        ObjectNode bundle =
                json("{'resourceType': 'Bundle', 'type': 'transaction', 'timestamp': '2025-04-01T00:00:00Z'}");
        ArrayNode entries = bundle.putArray("entry");
        for (ObjectNode resource : resources) {
            entries.addObject()
                    .put("fullUrl", "urn:uuid:" + UUID.randomUUID())
                    .set("resource", resource)
                    .putObject("request")
                    .put("method", "POST")
                    .set("url", resource.get("resourceType"));
        }
        return bundle;
    }
}
