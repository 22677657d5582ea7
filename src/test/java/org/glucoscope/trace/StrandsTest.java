package org.glucoscope.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrandsTest {
    /** A source on a beat, whose readings all have one value by which it can be told. */
    private static void add(TraceBuilder into, double value, int first, int beat, int count) {
        IntStream.range(0, count).forEach(i -> into.add(Samples.START + first + (long) beat * i, value));
    }

    private static List<String> sources(TraceBuilder readings) {
        return Strands.of(readings.build()).stream()
                .map(source -> source.size() + "x"
                        + Arrays.stream(source.values())
                                .distinct()
                                .mapToObj(value -> "" + (int) value)
                                .collect(Collectors.joining("/")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "300, 100, 8, 40x1 8x2",
        "300, 100, 7, 47x1/2",
        "300, 60, 30, 40x1 30x2",
        "300, 269, 8, 40x1 8x2",
        "900, 420, 8, 40x1 8x2",
        "900, 420, 7, 47x1/2",
        "900, 300, 30, 70x1/2",
        "900, 330, 30, 70x1/2",
        "900, 331, 30, 40x1 30x2"
    })
    void aSecondBeatOfEightReadingsIsASecondSource(int beat, int offset, int count, String expected) {
        TraceBuilder readings = new TraceBuilder();
        add(readings, 1, 0, beat, 40);
        add(readings, 2, 3 * beat + offset, beat, count);
        assertThat(sources(readings)).containsExactly(expected.split(" "));
    }

    @Test
    void threeSourcesAreOrderedByTheirLengthAndNamed() {
        TraceBuilder readings = new TraceBuilder();
        add(readings, 1, 0, 300, 20);
        add(readings, 2, 100, 300, 40);
        add(readings, 3, 200, 300, 30);
        Trace all = readings.build();
        assertThat(SensorChoice.sources(Map.of("cgm", all)).entrySet())
                .extracting(Map.Entry::getKey, source -> source.getValue().value(0))
                .containsExactly(tuple("cgm", 2.0), tuple("cgm-other", 3.0), tuple("cgm-other2", 1.0));
        assertThat(SensorChoice.sources(Map.of("cgm", all, "cgm-other", Trace.EMPTY))
                        .get("cgm"))
                .isSameAs(all);
    }

    @ParameterizedTest
    @CsvSource({"300, 330, 2", "300, 331, 1", "900, 960, 2", "900, 961, 1"})
    void aBeatMayDriftByItsSlack(int beat, int own, int sources) {
        TraceBuilder readings = new TraceBuilder();
        add(readings, 1, 0, beat, 30);
        IntStream.range(0, 12)
                .forEach(i -> readings.add(Samples.START + beat / 3 + 40 + 2L * beat * (i / 2) + own * (i % 2), 2));
        assertThat(sources(readings)).hasSize(sources);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "3, 1"})
    void aSourceMayMissOneBeatInFive(int missed, int sources) {
        TraceBuilder readings = new TraceBuilder();
        add(readings, 1, 0, 300, 40);
        IntStream.range(0, 11).forEach(i -> readings.add(Samples.START + 100 + 300L * (i + Math.min(i, missed)), 2));
        assertThat(sources(readings)).hasSize(sources);
    }

    @ParameterizedTest
    @CsvSource({"33, 40x1 20x2", "34, 60x1/2"})
    void sourcesThatOverlapOnlyBrieflyAreOneTrace(int start, String expected) {
        TraceBuilder readings = new TraceBuilder();
        add(readings, 1, 0, 300, 40);
        add(readings, 2, 300 * start - 100, 300, 20);
        assertThat(sources(readings)).containsExactly(expected.split(" "));
    }
}
