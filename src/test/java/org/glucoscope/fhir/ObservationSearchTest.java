package org.glucoscope.fhir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.rest.client.api.IGenericClient;
import ca.uhn.fhir.rest.client.interceptor.BearerTokenAuthInterceptor;
import ca.uhn.fhir.rest.server.exceptions.ResourceNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.testing.Bundles;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.CapabilityStatement;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Parameters;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ObservationSearchTest extends ServiceTest {
    /** Hourly from 3 March 2025 at midnight UTC, which is 01:00 in Madrid. The value is 100 and the hour. */
    @BeforeEach
    void store() {
        api.put(subject("a", Samples.trace(60, 96, hour -> 100 + hour)), "{'timeZone':'Europe/Madrid'}")
                .json();
    }

    @ParameterizedTest
    @CsvSource({
        "date=2025-03-04, 123, 146",
        "date=gt2025-03-04&date=le2025-03-05, 147, 170",
        "date=ge2025-03-03T05:00:00Z&date=lt2025-03-03T09:00:00%2B01:00, 105, 107",
        "date=gt2025-03-03T05:00:00Z&date=le2025-03-03T09:00, 106, 108",
        "date=ge2025-03-03T05:00:00.001Z&date=eb2025-03-03T07:00:00.001Z, 106, 107",
        "date=2025-03&category=laboratory, 100, 195",
        "date=sa2024&_sort=-date&_count=30, 195, 166"
    })
    void datesAreRangesOnTheSubjectsClock(String query, int first, int last) {
        List<JsonNode> found =
                api.get("/fhir/Observation?patient=a&" + query).json().findValues("valueQuantity");
        assertThat(found.stream().map(quantity -> quantity.get("value").asInt()))
                .hasSize(Math.abs(last - first) + 1)
                .startsWith(first)
                .endsWith(last);
    }

    @Test
    void aFilterIsKeptToOrRefused() {
        for (String empty : List.of("date=2024", "date=ge2025&date=lt2025", "category=vital-signs")) {
            assertThat(api.get("/fhir/Observation?patient=a&" + empty).json().has("entry"))
                    .as(empty)
                    .isFalse();
        }
        for (String refused : List.of(
                "date=ne2025",
                "date=2025-02-30",
                "code=97506-0",
                "value-quantity=gt100",
                "_sort=value",
                "subject=b",
                "date:missing=true",
                "date=2025-03-03,2025-03-04",
                "subject=https://other.example/Patient/a")) {
            assertThat(api.get("/fhir/Observation?patient=a&" + refused).status())
                    .as(refused)
                    .isEqualTo(400);
        }
    }

    @Test
    void othersReachNeitherTheSearchNorItsReadings() {
        String url = "/fhir/Observation/"
                + keyOf("a", "READER")
                        .get("/fhir/Observation?_count=1")
                        .json()
                        .at("/entry/0/resource/id")
                        .asString();
        api.put("subjects/b", "{}").json();
        for (Client other : List.of(keyOf("b", "READER"), keyFor("other-" + tenant, "ADMIN"))) {
            assertThat(List.of(
                            other.get(url).status(),
                            other.get("/fhir/Observation?patient=a").status()))
                    .containsOnly(404);
        }
    }

    @Test
    void hapisClientSubmitsSearchesPagesAndReads() {
        FhirContext context = FhirContext.forR4Cached();
        IGenericClient client = context.newRestfulGenericClient("http://127.0.0.1:" + port + "/fhir");
        assertThat(client.capabilities()
                        .ofType(CapabilityStatement.class)
                        .execute()
                        .getFhirVersion()
                        .toCode())
                .isEqualTo("4.0.1");
        client.registerInterceptor(new BearerTokenAuthInterceptor(api.key()));
        Bundle submission = context.newJsonParser()
                .parseResource(
                        Bundle.class,
                        Bundles.of(Bundles.reading("a", Samples.START + 96 * 3600, 196))
                                .toString());
        Bundle response = client.operation()
                .onServer()
                .named("submit-cgm-bundle")
                .withParameter(Parameters.class, "resource", submission)
                .returnResourceType(Bundle.class)
                .execute();
        assertThat(response.getEntryFirstRep().getResponse().getStatus()).isEqualTo("201 Created");

        List<Observation> found = new ArrayList<>();
        Bundle page = client.search()
                .forResource(Observation.class)
                .where(Observation.PATIENT.hasId("Patient/a"))
                .and(Observation.CODE.exactly().systemAndCode(Guide.LOINC, "99504-3"))
                .and(Observation.DATE.afterOrEquals().day("2025-03-04"))
                .sort()
                .descending("date")
                .count(20)
                .returnBundle(Bundle.class)
                .execute();
        while (page != null) {
            page.getEntry().forEach(entry -> found.add((Observation) entry.getResource()));
            page = page.getLink("next") == null
                    ? null
                    : client.loadPage().next(page).execute();
        }
        assertThat(found.stream()
                        .map(observation ->
                                observation.getValueQuantity().getValue().intValue()))
                .isEqualTo(IntStream.rangeClosed(0, 73)
                        .mapToObj(back -> 196 - back)
                        .toList());
        assertThat(client.read()
                        .resource(Observation.class)
                        .withId(found.get(1).getIdPart())
                        .execute()
                        .getValueQuantity()
                        .getValue()
                        .intValue())
                .isEqualTo(195);
        assertThatThrownBy(
                        () -> client.read().resource("Patient").withId("nobody").execute())
                .isInstanceOf(ResourceNotFoundException.class)
                .hasMessageContaining("404");
    }
}
