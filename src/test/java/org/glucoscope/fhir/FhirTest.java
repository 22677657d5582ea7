package org.glucoscope.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.DefaultProfileValidationSupport;
import ca.uhn.fhir.validation.FhirValidator;
import ca.uhn.fhir.validation.ResultSeverityEnum;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glucoscope.testing.Bundles;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.trace.Trace;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class FhirTest extends ServiceTest {
    private static final FhirValidator VALIDATOR = validator();

    @Test
    void readingsGiveTheSameMetricsAsTheSameCsvAndCountOnce() {
        Trace trace = Samples.simulated(3, 3);
        subject("csv", trace);
        api.put("subjects/a", "{'timeZone':'UTC'}").json();
        ObjectNode bundle = Bundles.of(IntStream.range(0, trace.size())
                .mapToObj(i -> Bundles.reading("a", trace.time(i), trace.value(i)))
                .toArray(ObjectNode[]::new));
        assertThat(statuses(api.post(Bundles.SUBMIT, bundle, "Content-Type", "application/fhir+json")
                        .json()))
                .hasSize(864)
                .containsOnly(201);
        assertThat(statuses(api.post(Bundles.SUBMIT, bundle).json()))
                .hasSize(864)
                .containsOnly(200);
        assertThat(api.get("subjects/a/metrics").json())
                .isEqualTo(api.get("subjects/csv/metrics").json());
        assertThat(api.get("subjects/a/uploads").json().get("items")).hasSize(1);
    }

    @Test
    void eachEntryHasItsOwnOutcome() {
        ObjectNode wrongUnit = reading(2, 5.5);
        wrongUnit.withObject("valueQuantity").put("code", "mmol/L");
        ObjectNode low = reading(3, 40);
        low.withObject("valueQuantity").put("comparator", "<");
        ObjectNode molar = reading(4, 5.5);
        molar.withObject("/code/coding/0").put("code", "105272-9");
        molar.withObject("valueQuantity").put("code", "mmol/L").put("unit", "whatever");
        ObjectNode absent = reading(5, 0).without("valueQuantity");
        absent.putObject("dataAbsentReason").put("text", "warming up");
        JsonNode response = valid(api.post(
                Bundles.SUBMIT,
                Bundles.of(
                        Bundles.json("{'resourceType':'Patient','id':'a','name':[{'family':'Private'}]}"),
                        reading(0, 100),
                        reading(0, 100),
                        reading(0, 150),
                        wrongUnit,
                        low,
                        molar,
                        absent,
                        reading(6, 100).put("effectiveDateTime", "2025-03-03T10:00:00"),
                        reading(7, 100).put("status", "entered-in-error"),
                        Bundles.reading("nobody", Samples.START, 100),
                        Bundles.json("{'resourceType':'Condition'}"))));
        assertThat(statuses(response)).containsExactly(201, 201, 200, 409, 422, 201, 201, 201, 400, 400, 404, 400);
        JsonNode stored = api.get("subjects/a/readings").json().get("items");
        assertThat(stored.valueStream()
                        .mapToDouble(item -> item.get("value").asDouble())
                        .toArray())
                .containsExactly(new double[] {100, 40, 99.1}, within(0.11));
        assertThat(stored.at("/1/clipped").asString()).isEqualTo("LOW");
        assertThat(valid(api.get("/fhir/"
                                + response.at("/entry/7/response/location").asString()))
                        .at("/dataAbsentReason/text")
                        .asString())
                .isEqualTo("warming up");
        assertThat(api.get("subjects/a/uploads/"
                                + api.get("subjects/a/uploads")
                                        .json()
                                        .at("/items/0/id")
                                        .asString() + "/original")
                        .text())
                .contains("99504-3")
                .doesNotContain("Private");
        assertThat(valid(api.get("/fhir/Patient/a")).has("name")).isFalse();
    }

    @Test
    void aConditionalCreateFindsNoneOneOrSeveral() {
        api.put("subjects/a", "{}").json();
        assertThat(identified(0, "identifier=urn:app|r1")).isEqualTo(201);
        assertThat(identified(1, "identifier=urn%3Aapp%7Cr1")).isEqualTo(200);
        assertThat(identified(2, null)).isEqualTo(201);
        assertThat(identified(3, "identifier=urn:app|r1")).isEqualTo(412);
        assertThat(identified(4, "code=99504-3")).isEqualTo(400);
    }

    @Test
    void aDeviceIsOneSensorHoweverItIsReferredTo() {
        api.put("subjects/a", "{}").json();
        ObjectNode first = Bundles.of(
                Bundles.json("{'resourceType':'Device','id':'d1','identifier':[{'system':'urn:app','value':'SN1'}]}"),
                reading(0, 100));
        first.withObject("/entry/1/resource/device").set("reference", first.at("/entry/0/fullUrl"));
        ObjectNode later = reading(0, 100);
        later.putObject("device")
                .set("reference", api.post(Bundles.SUBMIT, first).json().at("/entry/0/response/location"));
        ObjectNode byOwnId = reading(0, 100);
        byOwnId.putObject("device").put("reference", "Device/d1");
        assertThat(statuses(api.post(Bundles.SUBMIT, Bundles.of(later, byOwnId, reading(0, 120)))
                        .json()))
                .containsExactly(200, 200, 201);
    }

    @Test
    void theSummaryHasTheGuidesCodesAndUnitsAndIsItselfASubmission() {
        double[] levels = {50, 60, 60, 100, 100, 100, 100, 200, 200, 300};
        subject("a", Samples.trace(5, 1440, i -> levels[i / 12 % 10]));
        JsonNode bundle = valid(api.get("/fhir/Patient/a/$cgm-summary"));
        Map<String, String> values = new TreeMap<>();
        bundle.findParents("valueQuantity")
                .forEach(part -> values.put(
                        part.at("/code/coding/0/code").asString(),
                        part.at("/valueQuantity/value").asDouble() + " "
                                + part.at("/valueQuantity/code").asString() + " "
                                + part.at("/valueQuantity/unit").asString()));
        // The mean is 127 and the variance 5841; GMI is 3.31 + 0.02392 x 127.
        assertThat(values)
                .isEqualTo(Map.of(
                        "97507-8",
                        "127.0 mg/dL mg/dl",
                        "104642-4",
                        "10.0 % %",
                        "104641-6",
                        "20.0 % %",
                        "97510-2",
                        "40.0 % %",
                        "104640-8",
                        "20.0 % %",
                        "104639-0",
                        "10.0 % %",
                        "97506-0",
                        "6.35 % %",
                        "104638-2",
                        "60.2 % %",
                        "104636-6",
                        "5.0 d days",
                        "104637-4",
                        "100.0 % %"));
        assertThat(bundle.findValue("hasMember")).hasSize(6);
        assertThat(bundle.findValues("effectivePeriod"))
                .hasSize(8)
                .containsOnly(Bundles.json("{'start':'2025-03-03','end':'2025-03-07'}"));
        assertThat(Base64.getDecoder().decode(bundle.findValue("data").asString()))
                .startsWith("%PDF".getBytes(UTF_8));
        assertThat(statuses(api.post(Bundles.SUBMIT, bundle).json())).hasSize(8).containsOnly(201);
        assertThat(statuses(api.post(Bundles.SUBMIT, bundle).json())).containsOnly(200);
        assertThat(valid(api.get("/fhir/Patient/a/$cgm-summary?unit=mmol/L&from=2025-03-04&to=2025-03-05"))
                        .toString())
                .contains("105273-7", "\"mmol/l\"", "\"end\":\"2025-03-05\"");
    }

    @Test
    void aSearchIsValidFhirInEitherUnit() {
        api.put("subjects/a", "{}").json();
        api.post(
                        "subjects/a/readings",
                        "{'readings':[{'time':'2025-03-03T00:00:00Z','value':400,'clipped':'HIGH'},{'time':'2025-03-03T00:05:00Z','value':90}]}")
                .json();
        assertThat(valid(api.get("/fhir/Observation?patient=a&_count=1"))
                        .at("/entry/0/resource/valueQuantity")
                        .toString())
                .contains("\"value\":400", "\"comparator\":\">=\"");
        String molar = valid(api.get("/fhir/Observation?patient=a&code=105272-9"))
                .at("/entry/1/resource/id")
                .asString();
        assertThat(valid(api.get("/fhir/Observation/" + molar))
                        .at("/valueQuantity/value")
                        .asDouble())
                .isEqualTo(5.0);
    }

    @Test
    void metadataAndErrorsAreValidFhir() {
        assertThat(valid(new Client(port, null).get("/fhir/metadata"))
                        .at("/instantiates/0")
                        .asString())
                .isEqualTo("http://hl7.org/fhir/uv/cgm/CapabilityStatement/cgm-data-receiver");
        for (Client.Reply reply : List.of(
                new Client(port, null).get("/fhir/Patient/a"),
                api.get("/fhir/ServiceRequest"),
                api.post(Bundles.SUBMIT, "{"),
                api.post(Bundles.SUBMIT, "{'resourceType':'Bundle','type':'collection'}"))) {
            assertThat(reply.status()).isBetween(400, 404);
            assertThat(valid(reply).get("resourceType").asString()).isEqualTo("OperationOutcome");
        }
        assertThat(errors(reading(0, 100).without("status").toString())).isNotEmpty();
    }

    private int identified(int step, String condition) {
        ObjectNode bundle = Bundles.of(reading(step, 100));
        bundle.withArray("/entry/0/resource/identifier")
                .addObject()
                .put("system", "urn:app")
                .put("value", "r1");
        if (condition != null) {
            bundle.withObject("/entry/0/request").put("ifNoneExist", condition);
        }
        return statuses(api.post(Bundles.SUBMIT, bundle).json()).get(0);
    }

    private static ObjectNode reading(int step, double value) {
        return Bundles.reading("a", Samples.START + 300L * step, value);
    }

    private static List<Integer> statuses(JsonNode response) {
        return response.get("entry")
                .valueStream()
                .map(entry ->
                        Integer.valueOf(entry.at("/response/status").asString().substring(0, 3)))
                .toList();
    }

    private static JsonNode valid(Client.Reply reply) {
        assertThat(reply.header().apply("Content-Type")).startsWith("application/fhir+json");
        assertThat(errors(reply.text())).isEmpty();
        return Client.JSON.readTree(reply.bytes());
    }

    private static List<String> errors(String resource) {
        return VALIDATOR.validateWithResult(resource).getMessages().stream()
                .filter(message -> message.getSeverity().compareTo(ResultSeverityEnum.ERROR) >= 0)
                .map(message -> message.getLocationString() + ": " + message.getMessage())
                .toList();
    }

    /** Validates against R4 itself. The guide's package is not in any Maven repository, so the tests check its rules by hand. */
    private static FhirValidator validator() {
        FhirContext context = FhirContext.forR4();
        FhirInstanceValidator module = new FhirInstanceValidator(new ValidationSupportChain(
                new DefaultProfileValidationSupport(context),
                new InMemoryTerminologyServerValidationSupport(context),
                new CommonCodeSystemsTerminologyService(context)));
        module.setErrorForUnknownProfiles(false);
        return context.newValidator().registerValidatorModule(module);
    }
}
