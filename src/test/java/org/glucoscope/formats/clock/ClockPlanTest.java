package org.glucoscope.formats.clock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times are in minutes. */
class ClockPlanTest {
    private static ClockJump jump(long before, long shift) {
        return new ClockJump(60 * before, 60 * (before + 5 - shift), 60 * shift);
    }

    @ParameterizedTest
    @CsvSource({"3690, 3600", "3691, 3691", "3510, 3600", "-3550, -3600"})
    void aShiftNearAQuarterHourIsThat(long seconds, long rounded) {
        assertThat(new ClockJump(0, 300 - seconds, seconds).shift()).isEqualTo(rounded);
    }

    @Test
    void aShiftIsNotRoundedIntoTheReadingBefore() {
        assertThat(new ClockJump(0, -3570, 3630).shift()).isEqualTo(3630);
        assertThat(Stream.of(jump(145, 60), jump(146, 60), jump(100, 105), jump(100, 120))
                        .map(jump(100, 60)::isSameAs))
                .containsExactly(true, false, true, false);
    }

    /** The clock goes back at minute 10,000. The result is the shift just after the gap, and at the end. */
    @ParameterizedTest
    @CsvSource({
        "120, 20000, 125, 0, 0",
        "120, 20000, 140, 0, 0",
        "120, 20000, 141, 120, 120",
        "120, 20000, 120, 120, 120",
        "120, 139600, 125, 0, 0",
        "120, 139601, 125, 120, 120",
        "60, 12880, 65, 0, 0",
        "60, 12881, 65, 60, 60",
        "120, 5000, 125, -120, 0",
        "120, 30160, 166, 0, 0",
        "120, 30159, 166, 120, 120",
        "120, 30160, 165, 120, 120"
    })
    void aGapOfTheJumpsSizeIsTheOtherLegOfAJourney(int back, long gapFrom, int gapLength, long afterGap, long atEnd) {
        ClockPlan plan = ClockPlan.of(
                List.of(jump(10_000, back)), List.of(new long[] {60 * gapFrom, 60 * (gapFrom + gapLength)}));
        assertThat(List.of(plan.shiftAt(60 * (gapFrom + gapLength)) / 60, plan.shiftAt(Long.MAX_VALUE) / 60))
                .containsExactly(afterGap, atEnd);
    }

    @ParameterizedTest
    @CsvSource({"129600, -120, 0", "129601, 0, 120"})
    void aClockThatGoesForwardCountsOnlyIfItComesBack(long later, long between, long atEnd) {
        ClockPlan plan = ClockPlan.of(List.of(jump(1000, -120), jump(1000 + later, 120)), List.of());
        assertThat(LongStream.of(60_000, 60_001, Long.MAX_VALUE).map(time -> plan.shiftAt(time) / 60))
                .containsExactly(0L, between, atEnd);
    }

    /** The passes have the same clock times, five minutes apart. */
    @ParameterizedTest
    @CsvSource({
        "100 102 104, 106 108 110, false, true, true",
        "100 102 104, 100 102 104, true, true, false",
        "100 102 104, 102 104 106, false, false, false",
        "100 102 104, 102 104 106, false, true, true",
        "100 102 104, 120 122 124, false, true, false",
        "100 102 104, 120 122 124, true, true, true",
        "100 102 104, 114 116 118, false, true, true",
        "100 102 104, 115 117 119, false, true, false",
        "100 102 104, 145 147 149, false, true, false",
        "100 102 104, 146 148 150, false, true, true",
        "100 102 104, 124 122 120, false, true, true",
        "100 100 100, 108 108 108, true, true, false",
        "100 100 100, 109 109 109, true, true, true",
        "100, 150, true, true, false"
    })
    void twoPassesFollowEachOtherUnlessTheyTrack(
            String first, String second, boolean oneDevice, boolean inOrder, boolean follow) {
        assertThat(new Passes(trace(first), trace(second), 300).followEachOther(oneDevice, inOrder))
                .isEqualTo(follow);
    }

    @ParameterizedTest
    @CsvSource({"37, true", "38, false", "48, true"})
    void longPassesThatTrackAreAChangeOnlyIfWholeHoursApart(int readings, boolean follow) {
        assertThat(new Passes(
                                Samples.trace(5, readings, i -> 100 + i % 2),
                                Samples.trace(5, readings, i -> 106 + i % 2),
                                300)
                        .followEachOther(false, true))
                .isEqualTo(follow);
    }

    /** The first and the last value stand outside the pairs. */
    @ParameterizedTest
    @CsvSource({
        "0 10 40 50 20 30 60 70, 2 3 6",
        "0 40 10 50 20 60 30 70, 1 3 5",
        "70 60 30 20 50 10 40 0, 2 3 5",
        "0 0 5 4 3 8 1 1, 2 4 6"
    })
    void pairsAreSplitIntoTheSmoothestCurve(String values, String second) {
        Trace rows = trace(values);
        assertThat(new SmoothestSplit(rows::value, List.of(new int[] {1, 2}, new int[] {3, 4}, new int[] {5, 6}))
                        .secondPass(0, 7).stream().map(String::valueOf))
                .containsExactly(second.split(" "));
    }

    @Test
    void anOffsetCountsFromItsThirdReadingInARow() {
        int[] hours = {1, 1, 1, 5, 5, 1, 1, 1, 2, 2, 2, 19, 19, 19};
        LocalOffsets offsets = new LocalOffsets();
        offsets.add(IntStream.range(0, hours.length).toArray(), row -> row, row -> 3600 * hours[row]);
        assertThat(offsets.stretches())
                .extracting(
                        each -> each.from().getEpochSecond() + " " + each.to().getEpochSecond() + " " + each.offset())
                .containsExactly("0 8 +01:00", "8 11 +02:00");
    }

    private static Trace trace(String values) {
        return Samples.trace(
                5, Stream.of(values.split(" ")).mapToDouble(Double::parseDouble).toArray());
    }
}
