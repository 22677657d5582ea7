package org.glucoscope.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertNumbers;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WearTest {
    private static final Trace DAY = Samples.simulated(5, 1);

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

    @ParameterizedTest
    @CsvSource({"1, 0, true", "1.1, 0, false", "0, 5, true", "0, 6, false"})
    void aCopyAgreesWithinRoundingNineTimesInTen(double offset, int wrong, boolean copy) {
        Trace base = Samples.trace(5, 55, i -> 100 + 7 * i);
        assertThat(Copies.delay(base, Samples.trace(5, 55, i -> base.value(i) + offset + (i < wrong ? 3 : 0)))
                        .isPresent())
                .isEqualTo(copy);
    }

    @ParameterizedTest
    @ValueSource(ints = {-3600, -345, -40, 0, 140, 7200, 21_600})
    void aCopysDelayIsFoundToTheSecond(int seconds) {
        assertThat(Copies.delay(DAY, DAY.shifted(seconds))).hasValue(seconds);
    }

    @Test
    void ofDelaysThatFitTheClosestAndThenTheShortestIsTaken() {
        Trace slow = Samples.trace(5, 100, i -> 100 + 0.25 * i);
        assertThat(Copies.delay(slow, slow.shifted(600))).hasValue(600);
        assertThat(Copies.delay(Samples.trace(5, 100, i -> 100), Samples.trace(5, 100, i -> 101)))
                .hasValue(0);
    }

    @Test
    void noCopyIsFoundOnTwoReadingsOrBeyondSixHours() {
        assertThat(Copies.delay(DAY, DAY.slice(new Span(5, 7)))).isEmpty();
        assertThat(Copies.delay(DAY, DAY.slice(new Span(5, 8)))).hasValue(0);
        assertThat(Copies.delay(DAY, DAY.shifted(21_900))).isEmpty();
    }

    @Test
    void readingsAreConcurrentWithinHalfAnInterval() {
        assertThat(Copies.concurrent(Samples.at(0, 300, 600, 1500, 1800), Samples.at(-40, 0, 750, 1349, 1800, 1840)))
                .containsExactly(1, 2, 4);
    }

    @ParameterizedTest
    @CsvSource({"260, 0", "259, 600"})
    void theEarlierOfTwoWholeCopiesHasTheSensorsTimes(int readings, int lateness) {
        Trace chosen = SensorChoice.of(
                        Map.of("late", DAY.shifted(600), "early", DAY.slice(new Span(0, readings))), null)
                .trace();
        assertThat(chosen.digest()).isEqualTo(DAY.shifted(lateness).digest());
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "3, 3"})
    void aSensorWornAlongsideFillsHolesOfMoreThanThreeIntervals(int missed, int filled) {
        SensorChoice choice = SensorChoice.of(
                Map.of(
                        "a",
                        Samples.trace(5, 300, i -> i >= 20 && i < 20 + missed ? Double.NaN : 100),
                        "b",
                        Samples.trace(5, 200, i -> 60)),
                null);
        assertThat(choice.trace().size()).isEqualTo(300 - missed + filled);
        assertThat(choice.sensors()).hasSize(filled == 0 ? 1 : 2);
        assertThat(choice.trace().wearPeriods()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"143, 0", "144, 0 300 444"})
    void aSensorThatBridgesABreakOfMoreThanTwelveHoursIsAWearOfItsOwn(int readings, String starts) {
        IntPredicate inBreak = i -> i >= 300 && i < 300 + readings;
        Trace joined = SensorChoice.of(
                        Map.of(
                                "a",
                                Samples.trace(5, 600, i -> inBreak.test(i) ? Double.NaN : 100),
                                "b",
                                Samples.trace(5, 600, i -> inBreak.test(i) ? 60 : Double.NaN)),
                        null)
                .trace();
        assertThat(joined.size()).isEqualTo(600);
        assertThat(joined.wearPeriods().stream().map(wear -> "" + wear.from())).containsExactly(starts.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"30, 110", "31, 111"})
    void anEarlierSensorRunsUpToTheNextOnesFirstReading(int secondsBefore, int size) {
        Trace joined = SensorChoice.of(
                        Map.of(
                                "a",
                                Samples.trace(5, 100, i -> 100),
                                "b",
                                Samples.trace(5, 11, i -> 60).shifted(-3000 - secondsBefore)),
                        null)
                .trace();
        assertThat(joined.wearPeriods()).containsExactly(new Span(0, size - 100), new Span(size - 100, size));
        assertThat(joined.flags(0)).isZero();
    }

    @Test
    void sensorsAreComparedOverTwoHoursOrMore() {
        Trace chosen = Samples.trace(5, 100, i -> i < 6 ? 60 : 70);
        assertThat(SensorComparison.of(chosen, "b", Samples.trace(5, 23, i -> 90)))
                .isEmpty();
        SensorComparison compared = SensorComparison.of(chosen, "b", Samples.trace(5, 24, i -> i < 6 ? 90 : 70))
                .orElseThrow();
        assertNumbers(compared, 120, 7.5, 0.1, 25, 0);
        assertThat(compared.shared()).isEqualTo(new Period(chosen.first(), chosen.instant(23)));
    }

    @ParameterizedTest
    @CsvSource({
        "15, 0.15, 0, 0, false",
        "-15.1, 0, 0, 0, true",
        "0, 0.151, 0, 0, true",
        "0, 0, 2, 4, true",
        "0, 0, 4, 2, true",
        "0, 0, 2.1, 4, false",
        "0, 0, 4, 9, false"
    })
    void sensorsDisagreeInLevelOrOnTheGoalForLows(
            double difference, double relative, double chosenLow, double ownLow, boolean disagrees) {
        assertThat(new SensorComparison("b", Period.ALL, 120, difference, relative, chosenLow, ownLow).disagrees())
                .isEqualTo(disagrees);
    }
}
