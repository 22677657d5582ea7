package org.glucoscope.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;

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
    void aChangeOfIntervalChangesTheWeightsButMissedReadingsDoNot() {
        Trace mixed = Samples.trace(5, 2 * DAY, i -> i < DAY && i % 3 != 0 ? Double.NaN : 100);
        assertThat(List.of(mixed.weight(0), mixed.weight(95), mixed.weight(96))).containsExactly(15, 15, 5);
        assertThat(mixed.coveredMinutes()).isEqualTo(2 * 1440);
        assertThat(Samples.trace(5, DAY, i -> i % 7 < 2 ? Double.NaN : 100).hasOneInterval())
                .isTrue();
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
}
