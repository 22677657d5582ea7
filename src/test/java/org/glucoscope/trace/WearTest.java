package org.glucoscope.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WearTest {
    private static final Trace DAY = Samples.simulated(5, 1);

    @ParameterizedTest
    @CsvSource({
        "1 1 1 1 1 5 5 1 1 1, 1 1 1 1 1 5 5 1 1 1 1",
        "5 5 5 15 15 15 5 5, 5 5 5 15 15 15 5 5 5",
        "5 5 5 15 15 5 5, 5 5 5 5 5 5 5 5",
        "5 5 10 10 10 5 5 5, 5 5 5 5 5 5 5 5 5",
        "15 15 7 8 15 15, 15 15 7 8 15 15 15"
    })
    void aReadingStandsForItsOwnTimeButNotForOneThatWasMissed(String spacings, String weights) {
        TraceBuilder builder = new TraceBuilder().add(0, 100);
        long time = 0;
        for (String minutes : spacings.split(" ")) {
            time += 60L * Integer.parseInt(minutes);
            builder.add(time, 100);
        }
        Trace trace = builder.build();
        assertThat(IntStream.range(0, trace.size()).mapToObj(i -> String.valueOf(trace.weight(i))))
                .containsExactly(weights.split(" "));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 45, 150, 300, 345, 3600, 10_800})
    void aCopyAddsOnlyWhatTheOriginalLacksWhateverItsDelay(int seconds) {
        SensorChoice choice = SensorChoice.of(
                Map.of(
                        "a",
                        DAY.filter(i -> i % 50 != 7),
                        "b",
                        DAY.filter(i -> i > 3 && i % 9 != 0).shifted(seconds)),
                null);
        assertThat(choice.trace().digest()).isEqualTo(DAY.filter(i -> i != 207).digest());
        assertThat(choice.leftOut()).isEmpty();
    }

    @Test
    void anotherSensorFillsAGapButNotOneMissedReading() {
        SensorChoice choice = SensorChoice.of(
                Map.of(
                        "a",
                        Samples.trace(5, 300, i -> i == 20 || (i >= 100 && i < 112) ? Double.NaN : 100),
                        "b",
                        Samples.trace(5, 200, i -> 60)),
                null);
        assertThat(Arrays.stream(choice.trace().values()).filter(value -> value == 60))
                .hasSize(12);
        SensorComparison compared = choice.comparisons().get(0);
        assertThat(List.of(compared.meanDifferenceMgDl(), compared.ownLowPercent(), compared.chosenLowPercent()))
                .containsExactly(-40.0, 100.0, 0.0);
        assertThat(compared.disagrees()).isTrue();
    }

    @Test
    void sensorsThatAgreeRaiseNoAlarm() {
        assertThat(SensorChoice.of(
                                Map.of("a", Samples.trace(5, 300, i -> 100), "b", Samples.trace(5, 200, i -> 114)),
                                null)
                        .comparisons())
                .singleElement()
                .matches(compared -> !compared.disagrees());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 10, 15})
    void oneSensorWithMissedReadingsIsNeverTakenApart(int interval) {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double missed = 0.02 * seed;
            assertThat(Strands.of(Samples.trace(interval, 2000, i -> random.nextDouble() < missed ? Double.NaN : 100)))
                    .as("seed %d", seed)
                    .hasSize(1);
        }
    }

    @Test
    void aDayOfTravelHasItsOwnLength() {
        Zones zones = Zones.of(ZoneId.of("Europe/Berlin"))
                .then(List.of(
                        new Zones.ZoneChange(Instant.parse("2025-05-14T12:00:00Z"), ZoneId.of("America/New_York"))));
        assertThat(zones.lengthOf(LocalDate.of(2025, 5, 14))).hasHours(30);
        assertThat(zones.lengthOf(LocalDate.of(2025, 3, 30))).hasHours(23);
        assertThat(zones.startOf(LocalDate.of(2025, 5, 14))).isEqualTo("2025-05-13T22:00:00Z");
        assertThat(zones.startOf(LocalDate.of(2025, 5, 15))).isEqualTo("2025-05-15T04:00:00Z");
    }
}
