package org.glucoscope.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
    private static final int DAY = 288;

    @Property(tries = 200, seed = "1")
    void packingLosesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        TraceBuilder builder = new TraceBuilder();
        double step = List.of(1.0, 1.8016, 0.00001).get(random.nextInt(3));
        for (int i = random.nextInt(400); i > 0; i--) {
            builder.add(
                    random.nextInt() / (1 + random.nextInt(5000)), 40 + step * random.nextInt(300), random.nextInt(16));
        }
        Trace trace = builder.build();
        TraceBuilder unpacked = new TraceBuilder();
        TraceCodec.unpack(TraceCodec.pack(trace, new Span(0, trace.size())), unpacked);
        assertThat(unpacked.build().digest()).isEqualTo(trace.digest());
    }

    @Test
    void format1IsAsDocumented() {
        // Version 1, two readings, quantum 1,000,000; at second 1 with level 10; 300 s later, with flag 1, one level
        // up.
        Trace trace = new TraceBuilder().add(1, 100).add(301, 110, Flags.LOW).build();
        assertThat(HexFormat.of().formatHex(TraceCodec.pack(trace, new Span(0, 2))))
                .isEqualTo("0102" + "c0843d" + "0414" + "b1090102");
    }

    @Test
    void readingsThirtySecondsApartAreOneAndThirtyOneAreTwo() {
        assertThat(new TraceBuilder().add(30, 101).add(0, 100).build().values()).containsExactly(100);
        assertThat(new TraceBuilder().add(31, 101).add(0, 100).build().values()).containsExactly(100, 101);
    }

    @Test
    void gapsAndWearPeriodsBeginJustAboveTheirThresholds() {
        Trace trace = new TraceBuilder()
                .add(0, 90)
                .add(2700, 90)
                .add(5401, 90)
                .add(48_601, 90)
                .add(91_802, 90)
                .add(92_102, 90, Flags.WEAR_START)
                .build();
        assertThat(trace.segments()).extracting(Span::from).containsExactly(0, 2, 3, 4);
        assertThat(trace.wearPeriods()).extracting(Span::from).containsExactly(0, 4, 5);
        assertThat(trace.valueAt(1000)).isEqualTo(90);
        assertThat(trace.valueAt(3000)).isNaN();
    }

    @Test
    void aHeldReadingStandsAndAConflictIsCounted() {
        Merge merge = Merge.of(
                new TraceBuilder().add(100, 90).build(),
                new TraceBuilder().add(80, 120).add(400, 95).build());
        assertThat(merge.trace().values()).containsExactly(90, 95);
        assertThat(List.of(merge.added(), merge.conflicts())).containsExactly(1, 1);
    }

    @Test
    void sensorsWornTogetherStayApartAndSensorsWornInTurnJoin() {
        Map<String, Trace> sensors = Map.of(
                "dexcom-a", Samples.trace(5, 4 * DAY, i -> 100),
                "dexcom-b", Samples.trace(5, 6 * DAY, i -> i < 4 * DAY ? Double.NaN : 110),
                "libre", Samples.trace(15, 3 * 96, i -> 200));
        SensorChoice usual = SensorChoice.of(sensors, null);
        assertThat(usual.trace().values()).hasSize(6 * DAY).containsOnly(100, 110);
        assertThat(usual.trace().wearPeriods()).extracting(Span::from).containsExactly(0, 4 * DAY);
        assertThat(usual.leftOut()).containsExactly("libre");
        assertThat(SensorChoice.of(sensors, "libre").trace().values()).containsOnly(200);
        assertThat(SensorChoice.of(sensors, "dexcom").leftOut()).isEmpty();
    }

    @Test
    void valuesAreInterpolatedAndNeverExtrapolated() {
        Trace trace = Samples.trace(5, 100, 130);
        assertValues(
                LongStream.of(0, 100, 300)
                        .mapToDouble(second -> trace.valueAt(Samples.START + second))
                        .toArray(),
                100,
                110,
                130);
        assertThat(List.of(trace.valueAt(Samples.START - 1), trace.valueAt(Samples.START + 301)))
                .containsOnly(Double.NaN);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 3000, true",
        "-1, 300, false",
        "0, 3001, false",
        "5701, 6000, true",
        "5700, 6000, false",
        "5701, 6001, false"
    })
    void aSegmentCoversItsEnds(int from, int to, boolean covered) {
        assertThat(Samples.at(0, 300, 3000, 5701, 6000).covers(Samples.START + from, Samples.START + to))
                .isEqualTo(covered);
    }

    @Test
    void aReadingFollowsTheOneBeforeUnlessAGapLiesBetween() {
        Trace trace = Samples.at(0, 2700, 5401);
        assertThat(IntStream.range(0, 4).mapToObj(trace::follows)).containsExactly(false, true, false, false);
        assertThat(LongStream.of(-5, 1349, 1350, 9000).mapToObj(second -> trace.nearest(Samples.START + second)))
                .containsExactly(0, 0, 1, 2);
        assertValue(trace.minutesBetween(0, 1), 45);
        assertThat(trace.within(new Period(trace.first(), trace.last())).size()).isEqualTo(2);
    }

    @Test
    void aChangeOfSensorOnADroppedReadingMovesToTheNext() {
        Trace trace = new TraceBuilder()
                .add(0, 90)
                .add(300, 91, Flags.WEAR_START | Flags.LOW)
                .add(600, 92, Flags.MMOL)
                .add(900, 93)
                .build()
                .filter(i -> i != 1);
        assertThat(IntStream.range(0, 3).map(trace::flags)).containsExactly(0, Flags.WEAR_START | Flags.MMOL, 0);
    }

    @Test
    void theDigestCoversEveryReadingOfALongTrace() {
        assertThat(IntStream.of(-1, 0, 511, 512, 599)
                        .mapToObj(changed -> Samples.trace(5, 600, i -> i == changed ? 101 : 100)
                                .digest()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aRepeatedReadingKeepsItsWearStartAndConflictsBeyondRounding() {
        TraceBuilder builder = new TraceBuilder()
                .add(0, 100)
                .add(10, 101, Flags.WEAR_START | Flags.LOW)
                .add(20, 101.5);
        assertThat(builder.build().flags(0)).isEqualTo(Flags.WEAR_START);
        assertThat(List.of(builder.conflicts(), builder.size())).containsExactly(1, 0);
    }

    @ParameterizedTest
    @CsvSource({"70, 91, 0, 0", "130, 91.5, 0, 1", "69, 90, 1, 0", "131, 90, 1, 0"})
    void anArrivalWithinThirtySecondsIsTheHeldReading(int second, double value, int added, int conflicts) {
        Merge merge = Merge.of(
                new TraceBuilder().add(100, 90).build(),
                new TraceBuilder().add(second, value, Flags.WEAR_START).build());
        assertThat(List.of(merge.added(), merge.conflicts())).containsExactly(added, conflicts);
        assertThat(merge.trace().has(merge.trace().nearest(second), Flags.WEAR_START))
                .isTrue();
    }

    @Test
    void everythingIsNewWhereNothingIsHeld() {
        Trace arrived = Samples.simulated(1, 1);
        assertThat(TraceCodec.unpack(
                                TraceCodec.pack(Merge.of(Trace.EMPTY, arrived).trace()))
                        .digest())
                .isEqualTo(arrived.digest());
    }
}
