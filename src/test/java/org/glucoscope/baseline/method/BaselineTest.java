package org.glucoscope.baseline.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class BaselineTest {
    @Property(tries = 40, seed = "1")
    void theSlidingWindowEqualsSortingEachWindow(@ForAll long seed) {
        Random random = new Random(seed);
        double percentile = List.of(0, 20, 40, 100).get(random.nextInt(4));
        double missing = 0.25 * random.nextDouble();
        boolean whole = random.nextBoolean();
        Trace trace = Samples.trace(
                5,
                900,
                i -> random.nextDouble() < missing
                        ? Double.NaN
                        : whole ? 80 + random.nextInt(30) : 80 + 50 * random.nextDouble());
        Baseline baseline = new Baseline(trace, new BaselineParameters(percentile, 24, 1.0 / 6));
        double[] sliding = baseline.atReadings();
        for (int i = 0; i < trace.size(); i += 3) {
            double[] window = trace.slice(new Span(trace.indexFrom(trace.time(i) - 86_399), i + 1))
                    .values();
            if (trace.time(i) - trace.time(0) < 86_400 || 1440 - 5 * window.length >= 240) {
                assertThat(sliding[i]).isNaN();
            } else {
                double expected = percentile == 0
                        ? StatUtils.min(window)
                        : new Percentile()
                                .withEstimationType(Percentile.EstimationType.R_7)
                                .evaluate(window, percentile);
                assertThat(sliding[i]).isCloseTo(expected, within(1e-9));
                assertThat(baseline.at(trace.time(i))).isCloseTo(expected, within(1e-9));
            }
        }
    }

    @Test
    void fourHoursMissingIsTooManyAndFiveMinutesLessIsNot() {
        assertThat(last(Samples.trace(5, 400, i -> i >= 200 && i < 248 ? Double.NaN : 100)))
                .isNaN();
        assertThat(last(Samples.trace(5, 400, i -> i >= 200 && i < 247 ? Double.NaN : 100)))
                .isEqualTo(100);
    }

    @Test
    void aNewSensorStartsANewWarmUp() {
        TraceBuilder readings = new TraceBuilder();
        IntStream.range(0, 700).forEach(i -> readings.add(300L * i, 100, i == 400 ? Flags.WEAR_START : 0));
        double[] values = new Baseline(readings.build(), BaselineParameters.PAPER).atReadings();
        assertThat(IntStream.range(0, 700))
                .allMatch(i -> Double.isNaN(values[i]) == (i < 288 || (i >= 400 && i < 688)));
    }

    @Test
    void readingsCountByTheTimeThatTheyStandFor() {
        // Half the window is at 80 every 15 minutes, and half at 120 every 5: by count the 40th percentile would be
        // 120.
        assertThat(last(Samples.trace(5, 577, i -> i >= 432 ? 120 : i % 3 == 0 ? 80 : Double.NaN)))
                .isEqualTo(80);
    }

    private static double last(Trace trace) {
        return new Baseline(trace, BaselineParameters.PAPER).atReadings()[trace.size() - 1];
    }

    @Test
    void anInstantWithoutABaselineHasItsReason() {
        Baseline baseline = new Baseline(Samples.trace(5, 400, i -> 100), BaselineParameters.PAPER);
        assertThat(LongStream.of(-1, 0, 86_399, 86_400)
                        .mapToObj(second ->
                                baseline.missingAt(Samples.START + second).name()))
                .containsExactly("WARM_UP", "WARM_UP", "WARM_UP", "TOO_FEW_READINGS");
        assertThat(LongStream.of(86_399, 86_400, 133_800, 134_100)
                        .mapToObj(second -> baseline.at(Samples.START + second)))
                .containsExactly(Double.NaN, 100.0, 100.0, Double.NaN);
    }
}
