package org.glucoscope.trace.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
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

    @ParameterizedTest
    @CsvSource({"20, 0", "19.9, 1", "601, 0", "602, 1"})
    void aValueBeyondEverySensorsRangeIsImplausible(double value, int found) {
        assertThat(SensorFaults.implausible(Samples.trace(5, value, value))).hasSize(found);
    }

    @ParameterizedTest
    @CsvSource({"40.5, 0", "41, 1", "398, 1", "399, 0"})
    void aValueAtALimitMayStayForLonger(double value, int found) {
        assertThat(SensorFaults.stuck(Samples.trace(5, 40, i -> value))).hasSize(found);
    }

    @ParameterizedTest
    @CsvSource({
        "22, 12, 110, 110, 69, 1",
        "8, 12, 110, 110, 60, 0",
        "3, 12, 110, 110, 70, 0",
        "3, 25, 110, 110, 60, 1",
        "3, 26, 110, 110, 60, 0",
        "3, 12, 125, 140, 60, 1",
        "3, 12, 126, 110, 60, 0",
        "3, 12, 110, 141, 60, 0",
        "3, 12, 110, 90, 60, 1",
        "3, 12, 110, 89, 60, 0"
    })
    void aCompressionLowIsBriefAndLiesBetweenSteadyLevels(
            int hour, int readings, double earlier, double after, double low, int found) {
        Trace trace = Samples.trace(
                5,
                300,
                i -> i < 12 * hour - 8 ? earlier : i < 12 * hour ? 110 : i < 12 * hour + readings ? low : after);
        assertThat(SensorFaults.compressionLows(trace, new LocalClock(Zones.UTC)))
                .hasSize(found);
    }

    @ParameterizedTest
    @CsvSource({"2, 172801, 18, true", "2, 172801, 17, false", "13, 2592000, 200, true", "13, 2591999, 200, false"})
    void straysBeforeTheRestAreATenthOfItAtMost(int strays, long secondsAway, int others, boolean stray) {
        Trace trace = Samples.at(IntStream.range(0, strays + others)
                .mapToLong(i -> 300L * i + (i < strays ? 0 : secondsAway - 300))
                .toArray());
        assertThat(StrayDates.core(trace)).isEqualTo(new Span(stray ? strays : 0, trace.size()));
    }
}
