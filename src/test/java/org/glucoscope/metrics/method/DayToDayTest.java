package org.glucoscope.metrics.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertNumbers;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glucoscope.numerics.Bounds;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Figures;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.glucoscope.warnings.Absences;
import org.hipparchus.distribution.continuous.TDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class DayToDayTest {
    /** Level days at 100, 200, 100, 200, 100 and 200 mg/dL. */
    private static final Trace ALTERNATING = Samples.trace(15, 6 * 96, i -> i / 96 % 2 == 0 ? 100 : 200);

    @Test
    void neighbouringDaysByHand() {
        // Five pairs with products of -1, a bias of 5/6, and 20 pairs of 0.25.
        double rho = (-5 + 5 / 6.0 + 5) / 25;
        double shared = (1 + 2 * Stats.sum(Vectors.of(5, lag -> (5 - lag) / 6.0 * Math.pow(rho, lag + 1)))) / 6;
        double half = new TDistribution(5 * (1 - rho * rho) / (1 + rho * rho)).inverseCumulativeProbability(0.975)
                * Math.sqrt(shared / (1 - shared))
                / 3;
        assertNumbers(days(ALTERNATING).orElseThrow().mean(), 150 / Math.exp(half), 150 * Math.exp(half));
    }

    @Test
    void daysFarApartGiveStudentsInterval() {
        // No two days are neighbours, so the correlation stays 0.25, and over a fortnight it is nothing.
        DayToDay days = days(Samples.trace(
                        15, 71 * 96, i -> i / 96 % 14 != 0 ? Double.NaN : i / 96 % 28 == 0 ? 100 : 200))
                .orElseThrow();
        double critical = new TDistribution(5 * 15 / 17.0).inverseCumulativeProbability(0.975);
        // The days' shares of 0 and 100 have a standard error of the root of 500, as five trials have.
        double half = 50 * critical / Math.sqrt(5 + critical * critical);
        Bounds above = days.percent(day -> day.percentAbove(Cut.HIGH));
        assertThat(new double[] {above.low(), above.high()})
                .containsExactly(new double[] {50 - half, 50 + half}, within(1e-5));
        assertThat(days.cv().high())
                .isCloseTo(100 / 3.0 * Math.sqrt(576 / 575.0) * Math.exp(critical / 3 / Math.sqrt(5)), within(1e-4));
    }

    @Test
    void aShareOfZeroCountsHalfHours() {
        double squared = Math.pow(new TDistribution(5 * 15 / 17.0).inverseCumulativeProbability(0.975), 2);
        assertNumbers(
                days(ALTERNATING).orElseThrow().percent(day -> day.percentBelow(Cut.LOW)),
                0,
                100 * squared / (288 + squared));
    }

    @Test
    void fiveDaysOfSixHoursAreNeeded() {
        assertThat(days(Samples.trace(15, 4 * 96 + 23, i -> 100))).isEmpty();
        assertNumbers(
                days(Samples.trace(15, 4 * 96 + 24, i -> 100)).orElseThrow().cv(), 0, 0);
    }

    @Test
    void aGoalThatTheIntervalStraddlesSaysSo() {
        assertThat(Goals.STANDARD.assess(Readings.of(ALTERNATING), days(ALTERNATING), GlucoseUnit.MG_DL))
                .extracting(Goals.Target::uncertain)
                .containsExactly(true, false, true, true, false, true);
    }

    @Test
    void aChangeCombinesTheTwoIntervals() {
        assertNumbers(Bounds.ofDifference(50, new Bounds(47, 55), 30, new Bounds(18, 34)), 15, 33);
        MetricIntervals change = MetricIntervals.ofChange(
                metrics(Samples.trace(15, 576, i -> 190)), metrics(Samples.trace(15, 576, i -> 100)));
        assertNumbers(change.mean(), 90, 90);
        assertNumbers(change.gmi(), 2.1528, 2.1528);
        assertValues(
                new double[] {
                    change.inRange().low(),
                    change.inTightRange().low(),
                    change.above140().high(),
                    change.above180().high()
                },
                -100,
                -100,
                100,
                100);
    }

    @Test
    void theA1cEstimatesInMmolPerMol() {
        GlucoseMetrics glucose = GlucoseMetrics.of(Readings.of(Samples.trace(5, 180.16)), GlucoseUnit.MG_DL);
        assertValues(
                new double[] {glucose.gmiMmolMol(), glucose.ea1cMmolMol()}, 59.7687, 10.929 * (226.86 / 28.7 - 2.15));
    }

    @Property(tries = 40, seed = "1")
    void intervalsHoldTheirValueAndStayInBounds(@ForAll long seed) {
        Random random = new Random(seed);
        double[] levels = Vectors.of(9, day -> 45 + 300 * Math.pow(random.nextDouble(), 2));
        Metrics metrics =
                metrics(Samples.trace(15, 500 + random.nextInt(360), i -> levels[i / 96] + 30 * random.nextDouble()));
        JsonNode intervals = Client.JSON.valueToTree(metrics.intervals());
        Client.JSON
                .<JsonNode>valueToTree(metrics.ranges())
                .forEachEntry((name, value) -> assertThat(new double[] {
                            0,
                            intervals.at("/" + name + "/low").asDouble(),
                            intervals.at("/" + name + "/high").asDouble(),
                            100
                        })
                        .isSorted()
                        .satisfies(ends -> assertThat(value.asDouble()).isBetween(ends[1] - 1e-9, ends[2] + 1e-9)));
        assertThat(metrics.intervals().cv().straddles(metrics.glucose().cv())).isTrue();
    }

    @Tag("simulation")
    @ParameterizedTest
    @CsvSource({"0,0.97", "0.3,0.93", "0.6,0.83"})
    void aFortnightsIntervalCoversTheLongRunMean(double correlation, double stated) {
        double coverage = Stats.mean(Vectors.of(2000, run -> {
            Random random = Resampling.random(4, run);
            double[] levels = Vectors.of(14, day -> 15 * random.nextGaussian());
            IntStream.range(1, 14)
                    .forEach(day -> levels[day] =
                            correlation * levels[day - 1] + Math.sqrt(1 - correlation * correlation) * levels[day]);
            return days(Samples.trace(30, 14 * 48, i -> 150 + levels[i / 48]))
                            .orElseThrow()
                            .mean()
                            .straddles(150)
                    ? 1
                    : 0;
        }));
        Figures.report("metrics", "coverage at a correlation of %.1f: %.3f", correlation, coverage);
        assertThat(coverage).isCloseTo(stated, within(0.006));
    }

    private static Optional<DayToDay> days(Trace trace) {
        return DayToDay.of(trace, new LocalClock(Zones.UTC).days(trace));
    }

    private static Metrics metrics(Trace trace) {
        return Metrics.of(
                trace, Zones.UTC, Period.ALL, GlucoseUnit.MG_DL, EpisodeBasis.READINGS, false, new Absences());
    }
}
