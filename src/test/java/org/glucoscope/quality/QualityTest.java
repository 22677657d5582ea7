package org.glucoscope.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class QualityTest extends ServiceTest {
    private static final String NIGHT = "{'from':'2025-03-03T02:00:00Z','to':'2025-03-03T06:00:00Z','reason':'Stuck'}";

    /** Two days at 100 or 101, but for four hours of exactly 50 from 02:00. */
    private static final Trace STUCK = Samples.trace(5, 576, i -> i >= 24 && i < 72 ? 50 : 100 + i % 2);

    @Test
    void aSuspicionWarnsAndDropsNothing() {
        String subject = subject("a", STUCK.filter(i -> i < 300 || i >= 324));
        JsonNode findings = api.get(subject + "/quality").json().get("findings");
        assertThat(findings.valueStream()
                        .map(finding -> finding.get("code").asString() + " "
                                + finding.get("from").asString() + " "
                                + finding.get("to").asString()))
                .containsExactly(
                        "STUCK_SENSOR 2025-03-03T02:00:00Z 2025-03-03T05:55:00Z",
                        "GAP 2025-03-04T00:55:00Z 2025-03-04T03:00:00Z");
        assertThat(api.get(subject + "/metrics")
                        .json()
                        .at("/sufficiency/readingCount")
                        .asInt())
                .isEqualTo(552);
        assertThat(codes(api.get(subject + "/metrics?from=2025-03-04").json())).doesNotContain("STUCK_SENSOR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"metrics", "agp", "baseline", "glucodensity", "homeostasis", "meal-responses"})
    void everyResultCarriesTheFindingsAndTheUploadsWarnings(String result) {
        api.put("subjects/a", "{}").json();
        api.send("subjects/a/uploads", Samples.csv(STUCK) + "2025-03-04T01:01:00Z,what\n")
                .json();
        assertThat(codes(api.get("subjects/a/" + result).json())).contains("STUCK_SENSOR", "UNREADABLE_ROWS");
    }

    @Test
    void theyReachCohortRowsStudiesPredictionsAndTheReport() {
        String cohort = cohort("c", 12, 2);
        api.send("subjects/p1/uploads?sensorName=second", Samples.csv(Samples.trace(15, 96, i -> 45 + i % 2)))
                .json();
        JsonNode rows = api.get(cohort + "/metrics").json().get("items");
        assertThat(codes(rows.get(0))).contains("SENSORS_DISAGREE");
        assertThat(codes(rows.get(1))).doesNotContain("SENSORS_DISAGREE");
        assertThat(api.get(cohort + "/metrics?format=csv")
                        .text()
                        .lines()
                        .filter(line -> line.contains("SENSORS_DISAGREE")))
                .singleElement()
                .asString()
                .startsWith("p1,");
        JsonNode model = api.await(api.post(cohort + "/kernel-models", "{'outcome':'hba1c'}"));
        assertThat(model.get("warnings").toString()).contains("SENSORS_DISAGREE", "1 of 12 members");
        assertThat(codes(api.post(model.get("path").asString() + "/predictions", "{'subject':'p1'}")
                        .json()))
                .contains("SENSORS_DISAGREE");
        assertThat(api.get("subjects/p1/report").text()).contains("the sensor second reads");
    }

    @Test
    void sensorsThatDisagreeHaveTheirMeanDifferenceWhicheverIsChosen() {
        String subject = subject("a", Samples.trace(5, 300, i -> 100 + i % 2));
        api.send(subject + "/uploads?sensorName=second", Samples.csv(Samples.trace(5, 200, i -> 64 + i % 2)))
                .json();
        assertThat(difference(subject + "/quality")).isEqualTo(-36);
        assertThat(difference(subject + "/quality?sensor=second&unit=mmol/L")).isCloseTo(36 / 18.016, within(1e-9));
    }

    @Test
    void anExclusionIsReversibleAuditedAndPartOfProvenance() {
        String subject = subject("a", STUCK);
        JsonNode before = api.get(subject + "/metrics").json();
        String id = api.post(subject + "/exclusions", NIGHT).json().get("id").asString();
        assertThat(api.post(subject + "/exclusions", NIGHT).status()).isEqualTo(200);
        JsonNode excluded = api.get(subject + "/metrics").json();
        assertThat(excluded.at("/ranges/below70").asDouble()).isZero();
        assertThat(excluded.at("/sufficiency/readingCount").asInt()).isEqualTo(528);
        assertThat(codes(excluded)).contains("READINGS_EXCLUDED").doesNotContain("STUCK_SENSOR");
        assertThat(excluded.at("/provenance/parameters/exclusions/0/id").asString())
                .isEqualTo(id);
        assertThat(api.get(subject + "/readings").json().get("items")).hasSize(576);
        assertThat(api.delete(subject + "/exclusions/" + id).status()).isEqualTo(204);
        assertThat(api.get(subject + "/metrics").json()).isEqualTo(before);
        assertThat(Samples.each(api.get("audit-events?action=CHANGE").json().get("items"), "operation"))
                .anyMatch(route -> route.endsWith("/exclusions"))
                .anyMatch(route -> route.endsWith("{exclusionId}"));
        api.post(subject + "/exclusions", NIGHT.replace("Stuck", " ")).problem(400, "INVALID_REQUEST");
    }

    @Test
    void exclusionsZonesAndFindingsSurviveAnExport() {
        String subject = subject("a", STUCK);
        api.send(
                        subject + "/uploads",
                        "time,glucose (mg/dL)\n"
                                + Samples.rows(
                                        "",
                                        Samples.trace(
                                                5, 900, i -> i < 800 ? Double.NaN : i / 10 == 85 ? 38 : 120 + i % 2)))
                .json();
        api.post(subject + "/exclusions", NIGHT).json();
        api.put(subject, "{'zoneHistory':[{'from':'2025-03-04T12:00:00Z','timeZone':'Asia/Tokyo'}]}")
                .json();
        api.await(api.send(
                "cohorts/c/imports?idPrefix=again-",
                api.get(subject + "/export").bytes()));
        assertThat(api.get("subjects/again-a/metrics").json())
                .isEqualTo(api.get(subject + "/metrics").json());
        assertThat(codes(api.get("subjects/again-a/metrics").json()))
                .contains("IMPLAUSIBLE_READINGS", "READINGS_EXCLUDED");
    }

    @Test
    void theFirstHoursOfEachSensorCanBeLeftOut() {
        String subject = subject("a", Samples.trace(5, 1728, i -> i < 144 ? 50 : 100));
        api.send(
                        subject + "/uploads?sensorName=next",
                        Samples.csv(Samples.trace(5, 2304, i -> i < 1728 ? Double.NaN : i < 1872 ? 50 : 110)))
                .json();
        JsonNode skipped = api.get(subject + "/metrics?skipFirstHours=12").json();
        assertThat(List.of(
                        skipped.at("/sufficiency/readingCount").asInt(),
                        skipped.at("/ranges/below70").asInt()))
                .containsExactly(2016, 0);
        assertThat(api.get(subject + "/metrics?skipFirstHours=48&from=2025-03-07&to=2025-03-07")
                        .json()
                        .at("/sufficiency/readingCount")
                        .asInt())
                .as("A period's start is no start of wear")
                .isEqualTo(288);
    }

    @Test
    void nightsFollowTheOffsetsInAFileUnlessTheSubjectHasAHistory() {
        api.put("subjects/a", "{'timeZone':'Europe/Berlin'}").json();
        StringBuilder rows = new StringBuilder("time,glucose (mg/dL)\n");
        for (int i = 0; i < 4 * 288; i++) {
            OffsetDateTime time =
                    Instant.ofEpochSecond(Samples.START + 300L * i).atOffset(ZoneOffset.ofHours(i < 720 ? 1 : -5));
            rows.append(time).append(',').append(time.getHour() < 6 ? 60 : 120).append('\n');
        }
        api.send("subjects/a/uploads", rows.toString()).json();
        JsonNode metrics = api.get("subjects/a/metrics").json();
        assertThat(List.of(
                        metrics.at("/night/ranges/below70").asDouble(),
                        metrics.at("/day/ranges/below70").asDouble()))
                .containsExactly(100.0, 0.0);
        assertThat(metrics.at("/days/2/readingCount").asInt())
                .as("The day of the flight has 30 hours")
                .isEqualTo(360);
        assertThat(codes(metrics)).contains("LOCAL_TIME_FROM_FILE");
        api.put("subjects/a", "{'zoneHistory':[{'from':'2000-01-01T00:00:00Z','timeZone':'Europe/Berlin'}]}")
                .json();
        assertThat(api.get("subjects/a/metrics")
                        .json()
                        .at("/days/2/readingCount")
                        .asInt())
                .isEqualTo(288);
    }

    @Test
    void theChosenCutsReachEpisodesDaysAndNights() {
        JsonNode metrics = api.get(subject("a", Samples.trace(5, 288, i -> i < 36 ? 65 : i < 72 ? 150 : 100))
                        + "/metrics?targets=PREGNANCY")
                .json();
        assertThat(Stream.of(
                                "/targetEpisodes/belowRange/count",
                                "/targetEpisodes/aboveRange/totalMinutes",
                                "/night/targetRanges/aboveRange",
                                "/days/0/targetRanges/inRange",
                                "/episodes/hypoLevel1/count")
                        .map(path -> metrics.at(path).asDouble()))
                .containsExactly(0.0, 180.0, 50.0, 87.5, 1.0);
    }

    private double difference(String path) {
        return api.get(path)
                .json()
                .get("findings")
                .valueStream()
                .filter(finding -> finding.get("code").asString().equals("SENSORS_DISAGREE"))
                .findFirst()
                .orElseThrow()
                .get("meanDifference")
                .asDouble();
    }

    private static List<String> codes(JsonNode result) {
        return Samples.each(result.get("warnings"), "code");
    }
}
