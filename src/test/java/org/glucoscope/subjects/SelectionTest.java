package org.glucoscope.subjects;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SelectionTest extends ServiceTest {
    @Test
    void aPeriodOfADateAndATimeIsJudgedInTheSubjectsZone() {
        String subject = subject("a", Samples.trace(60, 72, i -> 100));
        api.put(subject, "{'timeZone':'Asia/Tokyo'}").json();
        api.put("cohorts/c", "{'subjects':['a']}").json();
        LocalDate day = LocalDate.ofEpochDay(Samples.START / 86_400 + 2);
        String morning = "?from=" + day + "&to=" + day + "T08:00:00%2B09:00";
        assertThat(api.get(subject + "/readings" + morning).json().get("items")).hasSize(8);
        api.get("cohorts/c/metrics" + morning).json();
        api.get(subject + "/readings?from=" + day + "&to=" + day.minusDays(1)).problem(400, "INVALID_REQUEST");
    }

    @ParameterizedTest
    @ValueSource(strings = {"metrics", "agp", "baseline", "glucodensity", "homeostasis", "meal-responses"})
    void aProvenanceNamesThePeriodAndTheUnit(String result) {
        Instant from = Instant.ofEpochSecond(Samples.START + 3600);
        JsonNode parameters = api.get(
                        subject("a", Samples.simulated(1, 3)) + "/" + result + "?unit=mmol/L&from=" + from)
                .json()
                .at("/provenance/parameters");
        assertThat(parameters.path("unit").asString("")).isEqualTo("mmol/L");
        assertThat(parameters.path("period").toString()).isEqualTo("{\"from\":\"" + from + "\"}");
    }

    @Test
    void csvOfReadingsIsWholeUnlessALimitIsGiven() {
        String readings = subject("a", Samples.trace(5, 50_010, i -> 100 + i % 7)) + "/readings";
        Client.Reply whole = api.get(readings + "?format=csv");
        assertThat(whole.text().lines().distinct().count()).isEqualTo(50_011);
        assertThat(whole.text().lines().count()).isEqualTo(50_011);
        assertThat(whole.header().apply("Link")).isNull();
        assertThat(api.get(readings + "?format=csv&limit=5").header().apply("Link"))
                .contains("cursor=");
        assertThat(api.get(readings).json().get("items").size()).isEqualTo(50_000);
    }

    @Test
    void aPageOfACohortIsAReadOfThatPageAlone() {
        api.get(cohort("c", 3, 1) + "/metrics?limit=1").json();
        assertThat(Samples.each(api.get("audit-events?action=READ").json().get("items"), "subject"))
                .containsExactly("p1");
    }
}
