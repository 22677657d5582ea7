package org.glucoscope.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spacings and weights are in minutes, and 3x5 stands for 5 5 5. */
class IntervalsTest {
    @ParameterizedTest
    @CsvSource({
        "5x1 2x5 3x1, 5x1 2x5 4x1",
        "3x5 3x15 2x5, 3x5 3x15 3x5",
        "3x5 2x15 2x5, 8x5",
        "2x5 3x10 3x5, 9x5",
        "2x15 7 8 2x15, 2x15 7 8 3x15",
        "20x5 12x15, 20x5 13x15",
        "20x5 12x15 5, 20x5 12x15 2x5",
        "20x5 11x10, 32x5",
        "20x5 12x10, 20x5 13x10",
        "20x5 12x7, 33x5",
        "20x5 12x7.1, 20x5 13x7",
        "20x10 12x7, 33x10",
        "20x10 12x6.9, 20x10 13x7",
        "20x15 12x45, 20x15 13x45",
        "20x15 12x46, 33x15",
        "20x15 12x5 45 3x15, 20x15 12x5 5x15",
        "20x15 12x5 46 3x15, 20x15 13x5 4x15",
        "9x5 3x15, 9x5 4x15",
        "9x5 3x15 46 2x5, 9x5 4x15 3x5",
        "9x15 2x5, 9x15 2x5 15",
        "9x15 5 15, 12x15",
        "9x5 3x15 2x25 2x5, 17x5",
        "9x5 4x15 2x25 2x5, 9x5 6x15 3x5",
        "9x5 2x15 16.5 2x5, 9x5 3x15 3x5",
        "9x5 2x15 16.6 2x5, 15x5",
        "9x3 2x15 3, 9x3 2x15 2x3",
        "9x2 3x5 2x2, 15x2",
        "9x5 3x20 5, 14x5",
        "40x1 20x5 12x15 5x1, 40x1 20x5 12x15 6x1",
        "20x1 12x1.45, 33x1",
        "4 6 4 6, 5x5",
        "4 6 4 6 4, 6x4",
        "4 4 6 5 6 6 4, 8x5",
        "5.4 5.6 5.4 5.6 5.6, 6x6",
        "5.6 5.4 5.6 5.4 5.4, 6x5",
        "7, 2x7",
        "2x2000, 3x1440",
        "3x0.55, 4x1"
    })
    void aReadingStandsForItsOwnTimeButNotForOneThatWasMissed(String spacings, String weights) {
        Trace trace = spaced(spacings);
        assertValues(Vectors.of(trace.size(), trace::weight), expand(weights));
        assertValue((double) trace.coveredMinutes(), Stats.sum(expand(weights)));
    }

    @ParameterizedTest
    @CsvSource({"20x5 11x10, true, false", "20x5 3x15, false, false", "20x5 12x10, false, true"})
    void onlyALongStretchIsAChangeOfInterval(String spacings, boolean uniform, boolean changes) {
        assertThat(List.of(spaced(spacings).hasOneInterval(), spaced(spacings).changesInterval()))
                .containsExactly(uniform, changes);
    }

    @Test
    void aSingleReadingCountsAsFiveMinutes() {
        assertThat(Samples.at(0).intervalMinutes()).isEqualTo(5);
    }

    private static Trace spaced(String spacings) {
        double[] minutes = expand("0 " + spacings);
        Arrays.parallelPrefix(minutes, Double::sum);
        return Samples.at(Arrays.stream(minutes)
                .mapToLong(minute -> Math.round(60 * minute))
                .toArray());
    }

    private static double[] expand(String runs) {
        return Stream.of(runs.split(" "))
                .map(run -> (run.contains("x") ? run : "1x" + run).split("x"))
                .flatMapToDouble(run ->
                        DoubleStream.generate(() -> Double.parseDouble(run[1])).limit(Integer.parseInt(run[0])))
                .toArray();
    }
}
