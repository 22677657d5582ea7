package org.glucoscope.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.testing.Figures;
import org.glucoscope.testing.Reference;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MetricsRouteTest extends ServiceTest {
    @Test
    void aPeriodIsComparedWithTheOneBeforeAndSplitByDayAndNight() {
        String subject = subject("a", Samples.trace(5, 4 * 288, i -> i < 576 ? 200 : i % 288 < 72 ? 65 : 125));
        JsonNode metrics =
                api.get(subject + "/metrics?from=2025-03-05&to=2025-03-06").json();
        assertThat(Stream.of(
                                "/glucose/mean",
                                "/night/glucose/mean",
                                "/day/glucose/mean",
                                "/previous/glucose/mean",
                                "/previous/change/inRange",
                                "/days/1/activePercent")
                        .map(path -> Math.rint(metrics.at(path).asDouble())))
                .containsExactly(110.0, 65.0, 125.0, 200.0, 75.0, 100.0);
        assertThat(Samples.each(metrics.get("targets"), "met"))
                .containsExactly("true", "false", "true", "true", "true", "true");
        assertThat(api.get(subject + "/metrics?from=2025-03-05&targets=pregnancy")
                        .json()
                        .at("/targets/0/value")
                        .asDouble())
                .isEqualTo(100);
        assertThat(api.get(subject + "/metrics?from=2025-03-05&unit=mmol/L&low=3.5&high=6")
                        .json()
                        .at("/targets/0/value")
                        .asDouble())
                .isEqualTo(25);
        api.get(subject + "/metrics?low=200").problem(400, "INVALID_REQUEST");
    }

    @Test
    void valuesThresholdsAndLabelsAllFollowTheUnit() {
        String subject = subject("a", Samples.simulated(1, 3));
        JsonNode mg = api.get(subject + "/metrics").json();
        JsonNode mmol = api.get(subject + "/metrics?unit=mmol/L").json();
        for (String path : List.of(
                "/glucose/mean",
                "/glucose/mad",
                "/variability/mage",
                "/variability/auc",
                "/variability/sdBetweenDays",
                "/days/0/glucose/sd")) {
            assertThat(18.016 * mmol.at(path).asDouble())
                    .as(path)
                    .isCloseTo(mg.at(path).asDouble(), within(1e-9));
        }
        assertThat(List.of("ranges", "risk")).allMatch(group -> mg.get(group).equals(mmol.get(group)));
        for (String route : List.of(
                "metrics",
                "agp",
                "report",
                "charts/agp",
                "charts/ranges",
                "charts/daily",
                "charts/heatmap",
                "charts/baseline",
                "charts/quantiles",
                "charts/density",
                "charts/episode",
                "charts/phase-plane")) {
            assertThat(api.get(subject + "/" + route + "?unit=mmol/L").text())
                    .as(route)
                    .contains("mmol/L")
                    .doesNotContain("mg/dL");
        }
    }

    @Test
    void aCohortHasOneRowASubjectEvenWithoutReadings() {
        subject("=cmd()", Samples.trace(5, 100, 110));
        api.put("subjects/empty", "{}").json();
        api.put("cohorts/c", "{'subjects':['=cmd()','empty']}").json();
        List<String> lines =
                api.get("cohorts/c/metrics?format=csv").text().lines().toList();
        assertThat(lines.get(0))
                .startsWith("subject,unit,sufficiency.readingCount")
                .contains(",glucose.mean,", ",episodes.hypoLevel1.count,");
        assertThat(lines.get(1)).startsWith("'=cmd(),mg/dL,2,");
        assertThat(lines.get(2)).matches("empty,mg/dL,+false,false,true,false");
        JsonNode second = api.get("cohorts/c/metrics?limit=1&cursor="
                        + api.get("cohorts/c/metrics?limit=1")
                                .json()
                                .get("next")
                                .asString())
                .json();
        assertThat(second.at("/items/0/absent/0/reason").asString()).contains("no sensor readings");
    }

    @Test
    void metricsAgreeWithIgluOnTheHallCohort() {
        api.await(api.upload("cohorts/c/imports?timeZone=UTC", Reference.folder("data/hall2018")));
        Map<String, List<Double>> errors = new TreeMap<>();
        for (Map<String, String> row : Reference.table("expected/hall2018-metrics.csv")) {
            JsonNode metrics = api.get("subjects/" + row.remove("id") + "/metrics?episodeBasis=GRID")
                    .json();
            row.values().removeIf(String::isEmpty);
            row.forEach((path, text) -> {
                double difference =
                        Math.abs(metrics.at("/" + path.replace('.', '/')).asDouble() - Double.parseDouble(text));
                String group = path.equals("variability.mage")
                        ? "mage"
                        : path.startsWith("variability") ? "grid" : path.startsWith("episodes") ? "episodes" : "exact";
                errors.computeIfAbsent(group, key -> new ArrayList<>())
                        .add(
                                group.equals("episodes")
                                        ? difference
                                        : difference
                                                / Math.max(group.equals("exact") ? 1 : 0, Double.parseDouble(text)));
            });
        }
        Function<String, double[]> of = group ->
                errors.get(group).stream().mapToDouble(Double::doubleValue).toArray();
        errors.keySet()
                .forEach(group -> Figures.report(
                        "metrics",
                        "%s against iglu: median %.2g, worst %.2g",
                        group,
                        Stats.median(of.apply(group)),
                        Stats.max(of.apply(group))));
        assertThat(Stats.max(of.apply("exact"))).isLessThan(1e-7);
        assertThat(Stats.max(of.apply("grid"))).isLessThan(1e-7);
        assertThat(of.apply("episodes")).containsOnly(0);
        assertThat(new double[] {Stats.median(of.apply("mage")), Stats.max(of.apply("mage"))})
                .containsExactly(new double[] {0.026, 0.11}, within(0.005));
    }
}
