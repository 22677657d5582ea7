package org.glucoscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.Comparator;
import java.util.List;
import org.glucoscope.baseline.BaselineChart;
import org.glucoscope.baseline.Baselines;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.metrics.BandCharts;
import org.glucoscope.metrics.DayCharts;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Shape;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.testing.Charts;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;

/** What the charts show, on traces whose values are known. */
class ChartValueTest {
    private static final SelectedTrace BANDS = Samples.selected(Samples.inFiveBands());

    @Test
    void eachRangeIsNamedBesideItsShareAndItsMinutes() {
        assertThat(new Charts(BandCharts.timeInRanges(BANDS, Goals.STANDARD)).words())
                .containsExactly(
                        "Time in ranges",
                        "Very low",
                        "below 54 mg/dL",
                        "2.0 %",
                        "29 min a day",
                        "Low",
                        "54 to <70 mg/dL",
                        "8.0 %",
                        "1 h 55 min a day",
                        "In range",
                        "70 to 180 mg/dL",
                        "55.0 %",
                        "13 h 12 min a day",
                        "High",
                        ">180 to 250 mg/dL",
                        "25.0 %",
                        "6 h 0 min a day",
                        "Very high",
                        "above 250 mg/dL",
                        "10.0 %",
                        "2 h 24 min a day");
    }

    @Test
    void theBarIsStackedFromVeryLowUpwardsInProportion() {
        List<Shape.Area> bar = new Charts(BandCharts.timeInRanges(BANDS, Goals.STANDARD))
                .shapes(Shape.Area.class)
                .filter(area -> area.coordinates()[0] < 10)
                .sorted(Comparator.comparingDouble(area -> -area.coordinates()[1]))
                .toList();
        assertThat(bar)
                .extracting(Shape.Area::colour)
                .containsExactly(Colours.VERY_LOW, Colours.LOW, Colours.IN_RANGE, Colours.HIGH, Colours.VERY_HIGH);
        double[] heights = Vectors.of(bar, area -> area.coordinates()[5] - area.coordinates()[1]);
        assertValues(Vectors.scaled(heights, 100 / Stats.sum(heights)), 2, 8, 55, 25, 10);
    }

    @Test
    void theAgpDrawsThePercentilesOfTheDaysInTheColoursOfTheirRanges() {
        // Ten level days, whose percentiles fall within runs of equal readings.
        double[] levels = {60, 100, 100, 100, 130, 130, 150, 150, 150, 220};
        Charts agp = new Charts(DayCharts.agp(
                Samples.selected(Samples.trace(5, 2880, i -> levels[i / 288])), Goals.STANDARD));
        assertThat(agp.lines(Colours.DARK)).containsOnly(130);
        assertThat(agp.areas(tint(Colours.IN_RANGE, 0.75))).containsOnly(100, 150);
        assertThat(agp.areas(tint(Colours.IN_RANGE, 0.3))).containsOnly(70, 180);
        assertThat(agp.areas(tint(Colours.LOW, 0.3))).containsOnly(60, 70);
        assertThat(agp.areas(tint(Colours.HIGH, 0.3))).containsOnly(180, 220);
        assertThat(agp.areas(tint(Colours.HIGH, 0.75))).isEmpty();
        assertThat(agp.lines(Colours.IN_RANGE)).containsOnly(70, 180);
    }

    @Test
    void theHeatMapWritesEachHoursMean() {
        assertThat(new Charts(BandCharts.heatMap(
                                Samples.selected(Samples.trace(5, 36, i -> 100 + 2 * i)), Goals.STANDARD))
                        .words())
                .containsSequence("Mon 3 Mar", "111", "135", "159");
    }

    @Test
    void theBaselineIsDrawnAtTheFortiethPercentile() {
        SelectedTrace selected = Samples.selected(Samples.trace(5, 576, i -> i % 4 == 0 ? 80 : i % 4 == 1 ? 90 : 140));
        Charts chart = new Charts(BaselineChart.of(selected, Baselines.atReadings(selected, BaselineParameters.PAPER)));
        assertThat(chart.lines(Colours.ACCENT)).containsOnly(90);
        assertThat(chart.lines(Colours.BLUE)).containsOnly(80, 90, 140);
    }

    private static String tint(String colour, double strength) {
        return Colours.mix(Colours.PAPER, colour, strength);
    }
}
