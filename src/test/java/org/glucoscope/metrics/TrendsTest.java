package org.glucoscope.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Shape;
import org.glucoscope.testing.Charts;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Figures;
import org.glucoscope.testing.Reference;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class TrendsTest extends ServiceTest {
    /** 31 days from a Monday, at 100 mg/dL but for Saturdays at 240. */
    private static final Trace SATURDAYS = Samples.trace(15, 31 * 96, i -> i / 96 % 7 == 5 ? 240 : 100);

    @ParameterizedTest
    @CsvSource({"WEEK,5,0,2025-03-03,672,120", "MONTH,2,1,2025-04,192,100", "WEEKDAY,7,5,Saturday,384,240"})
    void daysAreGrouped(String by, int groups, int index, String label, int readings, double mean) {
        JsonNode items =
                api.get(subject("a", SATURDAYS) + "/trends?by=" + by).json().get("items");
        assertThat(List.of(
                        items.size(),
                        items.get(index).get("label").asString(),
                        items.get(index).get("readingCount").asInt()))
                .containsExactly(groups, label, readings);
        assertValue(items.get(index).at("/glucose/mean").asDouble(), mean);
    }

    @Test
    void theChartStacksEachDaysRanges() {
        Charts chart = new Charts(Trends.of(Samples.selected(SATURDAYS), Trends.Grouping.WEEKDAY, Goals.STANDARD)
                .chart());
        assertThat(chart.words())
                .containsSubsequence("Monday", "Sunday", "100", "100", "100", "100", "100", "0", "100");
        assertThat(chart.shapes(Shape.Area.class).filter(area -> area.colour().equals(Colours.HIGH)))
                .hasSize(2);
    }

    @Test
    void aSubjectStandsAmongTheOtherMembers() {
        List<String> ids = Lists.of(
                7,
                i -> subject("s" + i, Samples.trace(15, 200, k -> 100 + 10 * i)).substring("subjects/".length()));
        api.put("cohorts/c", Map.of("subjects", ids)).json();
        JsonNode standing = api.get("cohorts/c/standings/s2").json();
        assertValues(
                Stream.of("0/percentile", "0/median", "0/members", "4/percentile")
                        .mapToDouble(at -> standing.at("/items/" + at).asDouble())
                        .toArray(),
                100 / 3.0,
                135,
                6,
                50);
        assertThat(Samples.each(standing.get("absent"), "field")).contains("peaks.gain");
    }

    @Test
    void variablesAreDescribedByGroup() {
        Lists.of(
                4,
                i -> api.put(
                                "subjects/s" + i,
                                Map.of(
                                        "variables",
                                        i == 3 ? Map.of("sex", "M") : Map.of("sex", "F", "age", 30 + 10 * i)))
                        .json());
        api.put("cohorts/c", "{'subjects':['s0','s1','s2','s3']}").json();
        assertThat(api.get("cohorts/c/characteristics?groupBy=sex&format=csv")
                        .text()
                        .lines())
                .contains(",age,,3,1,40,10,40", ",sex,M,1,0,,,", "F,age,,3,0,40,10,40", "M,age,,0,1,,,");
    }

    /** Each pair of adjacent fortnights that both meet the consensus minimum. */
    @Test
    void intervalsInTypeOneDiabetes() {
        List<String> lines = new String(Reference.bytes("data/t1d-uom/readings.csv"), UTF_8)
                .lines()
                .toList();
        Map<String, String> files = lines.stream()
                .skip(1)
                .collect(Collectors.groupingBy(
                        line -> line.split(",")[0] + ".csv", Collectors.joining("\n", lines.get(0) + "\n", "")));
        List<JsonNode> pairs = new ArrayList<>();
        for (JsonNode id :
                api.await(api.upload("cohorts/c/imports?timeZone=UTC", files)).get("subjects")) {
            String metrics = "subjects/" + id.asString() + "/metrics";
            List<String> dates = Samples.each(api.get(metrics).json().get("days"), "date");
            LocalDate.parse(dates.get(0))
                    .datesUntil(LocalDate.parse(dates.get(dates.size() - 1)), java.time.Period.ofDays(14))
                    .map(from -> api.get(metrics + "?from=" + from + "&to=" + from.plusDays(13)))
                    .filter(reply -> reply.status() == 200)
                    .map(Client.Reply::json)
                    .filter(pair -> pair.at("/sufficiency/sufficient").asBoolean()
                            && pair.at("/previous/sufficiency/sufficient").asBoolean(false))
                    .forEach(pairs::add);
        }
        double[] figures = {
            pairs.size(),
            100
                    * Stats.mean(Vectors.of(
                            pairs,
                            pair -> Math.abs(pair.at("/previous/change/inRange").asDouble()) >= 5 ? 1 : 0)),
            100
                    * Stats.mean(Vectors.of(
                            pairs,
                            pair -> pair.at("/previous/changeIntervals/inRange/low")
                                                            .asDouble()
                                                    * pair.at("/previous/changeIntervals/inRange/high")
                                                            .asDouble()
                                            > 0
                                    ? 1
                                    : 0)),
            Stats.median(Vectors.of(
                    pairs,
                    pair -> pair.at("/intervals/inRange/high").asDouble()
                            - pair.at("/intervals/inRange/low").asDouble()))
        };
        Figures.report(
                "metrics", "T1D-UOM pairs, moved by 5, clear changes, median width: %s", Arrays.toString(figures));
        assertThat(figures).containsExactly(new double[] {89, 43, 8, 17}, within(0.5));
    }
}
