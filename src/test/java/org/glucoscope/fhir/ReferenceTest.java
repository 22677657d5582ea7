package org.glucoscope.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.testing.Bundles;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.trace.Channel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ReferenceTest extends ServiceTest {
    private static final String DEVICE =
            "{'resourceType':'Device','id':'d1','serialNumber':'SN1','identifier':[{'system':'urn:maker','value':'77'}]}";
    private static final String BY_IDENTIFIER =
            "{'resourceType':'Patient','identifier':[{'system':'urn:mrn','value':'%s'}]}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Patient/a/_history/2",
                "https://ehr.example/fhir/Patient/a",
                "https://ehr.example/fhir/Patient/a/_history/1"
            })
    void anAbsoluteOrVersionedReferenceNamesTheSubject(String reference) {
        api.put("subjects/a", "{}").json();
        JsonNode outcome = submit(about("{'reference':'" + reference + "'}", 0)).get(0);
        assertThat(read(outcome).get("subject")).isEqualTo(Bundles.json("{'reference':'Patient/a'}"));
        assertThat(readings("a")).hasSize(1);
    }

    @Test
    void theSameIdOnAnotherServerMayBeAnotherPerson() {
        api.put("subjects/1", "{}").json();
        assertThat(Stream.of(
                                "https://north.example/Patient/1",
                                "https://south.example/Patient/1",
                                "http://127.0.0.1:" + port + "/fhir/Patient/1",
                                "Patient/1")
                        .map(reference -> status(submit(about(
                                        "{'reference':'" + reference + "'}",
                                        readings("1").size()))
                                .get(0))))
                .containsExactly(201, 409, 201, 201);
    }

    @Test
    void everyWayToNameADeviceGivesOneSensor() {
        api.put("subjects/a", "{}").json();
        JsonNode alone = submit(Bundles.json(DEVICE)).get(0);
        assertThat(status(alone)).isEqualTo(201);
        assertThat(submit(Bundles.json(DEVICE)).get(0).get("location")).isEqualTo(alone.get("location"));
        String location = alone.get("location").asString();
        List<String> references = List.of(
                "{'reference':'" + location + "'}",
                "{'reference':'Device/d1/_history/3'}",
                "{'reference':'http://127.0.0.1:" + port + "/fhir/Device/d1'}",
                "{'reference':'Device?identifier=urn:maker|77'}",
                "{'identifier':{'system':'urn:maker','value':'77'}}");
        for (int step = 0; step < references.size(); step++) {
            JsonNode stored = read(submit(reading(step, 100).set("device", Bundles.json(references.get(step))))
                    .get(0));
            assertThat(stored.at("/device/reference").asString()).isEqualTo(location);
        }
        ObjectNode containing = reading(9, 100).set("device", Bundles.json("{'reference':'#d1'}"));
        containing.putArray("contained").add(Bundles.json(DEVICE));
        assertThat(read(submit(containing).get(0))
                        .at("/contained/0/serialNumber")
                        .asString())
                .isEqualTo("SN1");
        assertThat(Samples.each(readings("a"), "sensor")).hasSize(6).containsOnly(Channel.sensorName("cgm", "SN1"));
        api.put("subjects/b", "{}").json();
        assertThat(keyOf("b", "READER").get("/fhir/" + location).status()).isEqualTo(404);
        keyOf("a", "READER").get("/fhir/" + location).json();
        api.delete("subjects/a");
        assertThat(api.get("/fhir/" + location).status()).isEqualTo(404);
    }

    @Test
    void aDeviceWithoutASerialNumberIsOneSensorToo() {
        api.put("subjects/a", "{}").json();
        ObjectNode bundle = Bundles.of(Bundles.json("{'resourceType':'Device','id':'d1'}"), reading(0, 100));
        bundle.withObject("/entry/1/resource/device").set("reference", bundle.at("/entry/0/fullUrl"));
        String location = api.post(Bundles.SUBMIT, bundle)
                .json()
                .at("/entry/0/response/location")
                .asString();
        for (String reference : List.of(location, "Device/d1")) {
            assertThat(status(submit(reading(0, 100).set("device", Bundles.json("{'reference':'" + reference + "'}")))
                            .get(0)))
                    .isEqualTo(200);
        }
    }

    @Test
    void theIdOfADeviceWithoutAPatientMustLeaveNoDoubt() {
        api.put("subjects/a", "{}").json();
        submit(Bundles.json(DEVICE));
        String elsewhere = "https://other.example/Device/d1";
        assertThat(read(submit(reading(0, 100).set("device", Bundles.json("{'reference':'" + elsewhere + "'}")))
                                .get(0))
                        .at("/device/reference")
                        .asString())
                .isEqualTo(elsewhere);
        submit(Bundles.json("{'resourceType':'Device','id':'d1','serialNumber':'SN2'}"));
        assertThat(status(submit(reading(1, 100).set("device", Bundles.json("{'reference':'Device/d1'}")))
                        .get(0)))
                .isEqualTo(412);
    }

    @Test
    void aRecordNumberIsNeitherTakenForAnIdNorKept() {
        api.put("subjects/1001", "{}").json();
        assertThat(status(submit(Bundles.json("{'resourceType':'Patient','identifier':[{'value':'1001'}]}"))
                        .get(0)))
                .isEqualTo(400);
        String location = submit(about(
                        "{'reference':'Patient/1001','display':'A secret','identifier':{'system':'urn:mrn','value':'secret'}}",
                        0))
                .get(0)
                .get("location")
                .asString();
        assertThat(api.get("subjects/1001/uploads/" + location.replaceAll("Observation/|\\.0", "") + "/original")
                        .text())
                .contains("Patient/1001")
                .doesNotContain("secret");
    }

    @ParameterizedTest
    @CsvSource({"corrected, corrected, 0", "preliminary, final, 1"})
    void aChangeThatCannotBeMadeIsNoRepeat(String first, String second, int step) {
        api.put("subjects/a", "{}").json();
        assertThat(List.of(
                        status(conditionally(reading(0, 100).put("status", first))),
                        status(conditionally(reading(step, 150).put("status", second)))))
                .containsExactly(201, 409);
    }

    @Test
    void referencesWithinABundlePointToWhereThingsAreHeld() {
        subject("a", Samples.simulated(1, 2));
        List<JsonNode> outcomes = api.post(
                        Bundles.SUBMIT, api.get("/fhir/Patient/a/$cgm-summary").json())
                .json()
                .findValues("response");
        assertThat(read(outcomes.get(7)).at("/result/0/reference"))
                .isEqualTo(outcomes.get(6).get("location"));
        assertThat(read(outcomes.get(6)).get("hasMember").findValues("reference"))
                .isEqualTo(outcomes.subList(0, 6).stream()
                        .map(outcome -> outcome.get("location"))
                        .toList());
    }

    @Test
    void aPatientKnownOnlyByIdentifierIsMadeOnceAndFoundAgain() {
        List<String> locations = IntStream.range(0, 6)
                .parallel()
                .mapToObj(step -> {
                    ObjectNode bundle = Bundles.of(reading(step, 100), Bundles.json(BY_IDENTIFIER.formatted("secret")));
                    bundle.withObject("/entry/0/resource/subject").set("reference", bundle.at("/entry/1/fullUrl"));
                    return api.post(Bundles.SUBMIT, bundle)
                            .json()
                            .at("/entry/1/response/location")
                            .asString();
                })
                .distinct()
                .toList();
        assertThat(locations).singleElement().asString().doesNotContain("secret");
        ObjectNode containing = about("{'reference':'#p'}", 6);
        containing
                .putArray("contained")
                .add(Bundles.json(BY_IDENTIFIER.formatted("secret")).put("id", "p"));
        assertThat(read(submit(containing).get(0)).toString())
                .contains(locations.get(0))
                .doesNotContain("secret");
        submit(about("{'reference':'Patient?identifier=urn:mrn|secret'}", 7));
        // As a release without lookups stored it.
        jdbc.sql("update fhir_identifier set lookup = null where tenant = ?")
                .param(tenant)
                .update();
        submit(about("{'identifier':{'system':'urn:mrn','value':'secret'}}", 8));
        assertThat(readings(locations.get(0).replace("Patient/", ""))).hasSize(9);
        assertThat(status(submit(about("{'identifier':{'system':'urn:mrn','value':'other'}}", 0))
                        .get(0)))
                .isEqualTo(404);
        submit(Bundles.json(BY_IDENTIFIER.formatted("secret")).put("id", "twin"));
        assertThat(status(submit(about("{'identifier':{'system':'urn:mrn','value':'secret'}}", 9))
                        .get(0)))
                .isEqualTo(412);
    }

    @Test
    void whatASubjectsKeySaysNeitherLeadsNorBindsOtherSenders() {
        api.put("subjects/a", "{}").json();
        assertThat(keyOf("a", "WRITER")
                        .post(Bundles.SUBMIT, Bundles.of(Bundles.json(BY_IDENTIFIER.formatted("victim"))))
                        .json()
                        .at("/entry/0/response/location")
                        .asString())
                .isEqualTo("Patient/a");
        assertThat(status(submit(about("{'identifier':{'system':'urn:mrn','value':'victim'}}", 0))
                        .get(0)))
                .isEqualTo(404);
        assertThat(status(submit(Bundles.json(BY_IDENTIFIER.formatted("own")).put("id", "a"))
                        .get(0)))
                .isEqualTo(200);
        assertThat(keyOf("a", "WRITER")
                        .post(
                                Bundles.SUBMIT,
                                Bundles.of(
                                        about("{'identifier':{'system':'urn:mrn','value':'victim'}}", 0),
                                        about("{'reference':'Patient/a'}", 1)))
                        .text())
                .contains("IDENTIFIER_MISMATCH");
    }

    @Test
    void aReadingOfHigherStatusReplacesOneOfLower() {
        api.put("subjects/a", "{}").json();
        IntStream.range(1, 5).forEach(step -> submit(reading(step, 90)));
        List<String> seen = new ArrayList<>();
        List<String> locations = new ArrayList<>();
        for (String sent : List.of(
                "preliminary 100", "final 120", "preliminary 100", "corrected 140", "corrected 140", "final 120")) {
            JsonNode outcome = conditionally(
                    reading(0, Double.parseDouble(sent.split(" ")[1])).put("status", sent.split(" ")[0]));
            locations.add(outcome.get("location").asString());
            seen.add(status(outcome) + " " + readings("a").at("/0/value").asInt()
                    + (readings("a").get(0).has("preliminary") ? "?" : ""));
        }
        assertThat(seen).containsExactly("201 100?", "201 120", "200 120", "201 140", "200 140", "200 140");
        api.delete("subjects/a/uploads/" + locations.get(3).replaceAll("Observation/|\\.0", ""));
        assertThat(readings("a").at("/0/value").asInt()).isEqualTo(120);
        assertThat(api.get("/fhir/" + locations.get(3)).status()).isEqualTo(404);
        assertThat(api.get("/fhir/" + locations.get(1)).json().get("status").asString())
                .isEqualTo("final");
    }

    private List<JsonNode> submit(ObjectNode... resources) {
        return api.post(Bundles.SUBMIT, Bundles.of(resources)).json().findValues("response");
    }

    private JsonNode read(JsonNode outcome) {
        assertThat(status(outcome)).as(outcome.toString()).isEqualTo(201);
        return api.get("/fhir/" + outcome.get("location").asString()).json();
    }

    private JsonNode readings(String subject) {
        return api.get("subjects/" + subject + "/readings").json().get("items");
    }

    private static int status(JsonNode outcome) {
        return Integer.parseInt(outcome.get("status").asString().substring(0, 3));
    }

    private static ObjectNode reading(int step, double value) {
        return Bundles.reading("a", Samples.START + 300L * step, value);
    }

    private static ObjectNode about(String subject, int step) {
        return reading(step, 100).set("subject", Bundles.json(subject));
    }

    private JsonNode conditionally(ObjectNode reading) {
        ObjectNode bundle = Bundles.of(reading);
        reading.withArray("/identifier").addObject().put("system", "urn:app").put("value", "r");
        bundle.withObject("/entry/0/request").put("ifNoneExist", "identifier=urn:app|r");
        return api.post(Bundles.SUBMIT, bundle).json().at("/entry/0/response");
    }
}
