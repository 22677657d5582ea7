package org.glucoscope.trace.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.TraceBuilder;
import org.glucoscope.trace.Zones;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensorFaultsTest {
    @ParameterizedTest
    @CsvSource({"288, 36, 0", "288, 37, 1", "400, 144, 0", "400, 145, 1"})
    void aSensorIsStuckAfterThreeHoursOrTwelveAtALimit(double value, int readings, int found) {
        assertThat(SensorFaults.stuck(Samples.trace(5, readings + 2, i -> i == 0 || i > readings ? 250 : value)))
                .hasSize(found);
    }

    @ParameterizedTest
    @CsvSource({"5, 174, 0", "5, 175, 1", "15, 324, 0", "15, 325, 1", "60, 400, 0"})
    void aJumpIsJudgedByItsSpeed(int minutes, double second, int found) {
        assertThat(SensorFaults.implausible(Samples.trace(minutes, 100, second)))
                .hasSize(found);
    }

    @ParameterizedTest
    @CsvSource({"3, 110, 1", "14, 110, 0", "3, 85, 0"})
    void aCompressionLowIsSuddenAndAtNight(int hour, double around, int found) {
        assertThat(SensorFaults.compressionLows(
                        Samples.trace(5, 288, i -> i / 12 == hour ? 60 : around), new LocalClock(Zones.UTC)))
                .hasSize(found);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 3, true",
        "1, 1, false",
        "12, 3, false",
        "12, 60, true",
        "72, 120, false",
        "72, 4000, true",
        "400, 4000, false"
    })
    void fewReadingsFarAwayAreStrayAndASecondWearIsNot(int readings, int daysAway, boolean stray) {
        TraceBuilder builder = new TraceBuilder();
        IntStream.range(0, 4032).forEach(i -> builder.add(300L * i, 100));
        IntStream.range(0, readings).forEach(i -> builder.add(300L * (4032 + i) + 86_400L * daysAway, 100));
        assertThat(StrayDates.core(builder.build())).isEqualTo(new Span(0, stray ? 4032 : 4032 + readings));
    }
}
