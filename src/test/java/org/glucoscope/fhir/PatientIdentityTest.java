package org.glucoscope.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.glucoscope.testing.Bundles;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class PatientIdentityTest extends ServiceTest {
    @ParameterizedTest
    @CsvSource({
        "mrn|A, mrn|B, 409",
        "mrn|A, other|A, 409",
        "mrn|A family|1, mrn|B family|1, 409",
        "|A, |B, 409",
        "mrn|A, mrn|A, 201",
        "mrn|A, mrn|A other|7, 201",
        "mrn|A other|7, other|7, 201",
        "mrn|A, '', 201",
        "'', mrn|A, 201"
    })
    void aSecondBundleUnderTheSameIdIsStoredOnlyIfItCanBeTheSamePerson(String first, String second, String status) {
        assertThat(submit(Bundles.of(patient(first), reading(0)))).startsWith("201");
        assertThat(submit(Bundles.of(patient(second), reading(1)))).startsWith(status);
        assertThat(api.get("subjects/1/readings").json().get("items")).hasSize(status.equals("201") ? 2 : 1);
    }

    @Test
    void anIdentifierInAReferenceOrAConditionCountsToo() {
        submit(Bundles.of(patient("mrn|A"), reading(0)));
        ObjectNode referring = reading(1);
        referring.withObject("/subject/identifier").put("system", "mrn").put("value", "B");
        assertThat(submit(Bundles.of(referring))).startsWith("409");
        ObjectNode conditional = Bundles.of(patient(""), reading(1));
        conditional.withObject("/entry/0/request").put("ifNoneExist", "identifier=mrn%7CB");
        assertThat(submit(conditional)).startsWith("409");
        ObjectNode unsound = Bundles.of(patient("mrn|B"), reading(1));
        unsound.withObject("/entry/0/request").put("method", "PUT");
        assertThat(submit(unsound)).startsWith("409");
        assertThat(submit(Bundles.of(reading(1)))).startsWith("201");
    }

    @Test
    void onlyDigestsAreKeptAndTheyGoWithTheSubject() {
        submit(Bundles.of(patient("mrn|secret"), reading(0)));
        assertThat(jdbc.sql("select system || value from fhir_identifier where tenant = ?")
                        .param(tenant)
                        .query(String.class)
                        .single())
                .matches("[0-9a-f]{128}");
        api.delete("subjects/1");
        assertThat(submit(Bundles.of(patient("mrn|B"), reading(0)))).startsWith("201");
    }

    /** The status of the last entry. */
    private String submit(ObjectNode bundle) {
        JsonNode entries = api.post(Bundles.SUBMIT, bundle).json().get("entry");
        return entries.get(entries.size() - 1).at("/response/status").asString();
    }

    private static ObjectNode reading(int day) {
        return Bundles.reading("1", Samples.START + 86_400L * day, 100);
    }

    private static ObjectNode patient(String identifiers) {
        ObjectNode patient = Bundles.json("{'resourceType': 'Patient', 'id': '1'}");
        Stream.of(identifiers.split(" "))
                .filter(text -> !text.isEmpty())
                .map(text -> text.split("\\|"))
                .forEach(parts -> patient.withArray("identifier")
                        .addObject()
                        .put("system", parts[0])
                        .put("value", parts[1]));
        return patient;
    }
}
