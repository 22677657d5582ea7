package org.glucoscope.meals.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertNumbers;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.glucoscope.baseline.method.Baseline;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseTest {
    private static final long MEAL = Samples.START + 30 * 3600;

    @Test
    void theShapeOfAPolygonByGeometry() {
        // Half the peak is crossed at 30 - 30 x 10 / 36 minutes and at 90; zero at 150.
        ResponseShape shape = ResponseShape.of(Course.atSteps(30, new double[] {4, 40, 60, 30, 12, 0, -12}));
        assertNumbers(
                shape,
                60,
                60,
                4140,
                2160,
                1980,
                180,
                60,
                12,
                -12,
                1.2,
                2 / 3.0,
                -0.4,
                180 / 4320.0,
                60 + 300 / 36.0,
                30);
    }

    @Test
    void aPeakThatNeverHalvesLastsToTheEnd() {
        ResponseShape shape = ResponseShape.of(Course.atSteps(60, new double[] {40, 60, 60, 50}));
        assertThat(Arrays.asList(shape.minutesToPeak(), shape.halfWidthMinutes(), shape.halfLifeMinutes()))
                .containsExactly(60.0, 180.0, null);
    }

    @Test
    void noRiseHasNoWidthAndNoLateShare() {
        ResponseShape shape = ResponseShape.of(Course.atSteps(60, new double[] {0, -5, -10, -5}));
        assertThat(Arrays.asList(shape.auc(), shape.halfWidthMinutes(), shape.lateRatio(), shape.halfLifeMinutes()))
                .containsExactly(-1050.0, 0.0, 0.0, null);
    }

    @Test
    void anAreaEndsWhereTheLineCrossesZero() {
        Course course = Course.atSteps(10, new double[] {-10, 30, -30});
        assertValue(course.areaAboveZero(0, 20), 7.5 * 15 + 5 * 15);
        assertValue(course.areaAboveZero(5, 12), 5 * 20 + 2 * 24);
    }

    @Test
    void aCourseHasInterpolatedEndsAndEveryReadingBetween() {
        Course course = Course.of(Samples.trace(5, 100, 110, 130, 120), Samples.START + 60, Samples.START + 750);
        assertValues(course.minutes(), 0, 4, 9, 11.5);
        assertValues(course.values(), 102, 110, 130, 125);
    }

    @Test
    void eachBaselineGivesItsOwnIncrement() {
        MealResponse response = respond(ramp(480), GlucoseUnit.MG_DL, MEAL);
        // Above the value at the meal lies a triangle of height 60 and base 120.
        assertNumbers(response.atMeal(), 102, 3600, 60);
        assertNumbers(response.twoPoint(), 101, 3720, 61);
        assertNumbers(response.halfHour(), 96, 4320, 66);
        assertNumbers(response.cgb(), 90, 5040, 72);
        assertThat(Arrays.asList(
                        response.minutesToPeak(),
                        response.recoveryMinutes(),
                        response.minutesToNextMeal(),
                        response.reason()))
                .containsExactly(60.0, 126.0, null, null);
    }

    @Test
    void aResponseIsGivenInTheUnitAskedFor() {
        MealResponse response = respond(ramp(480), GlucoseUnit.MMOL_L, MEAL);
        assertNumbers(response.atMeal(), 102 / 18.016, 3600 / 18.016, 60 / 18.016);
        assertValue(response.shape().peak(), 66 / 18.016);
    }

    @ParameterizedTest
    @CsvSource({"179, 179", "180,"})
    void theNextMealIsNamedWithinThreeHours(int minutes, Double expected) {
        assertThat(respond(ramp(480), GlucoseUnit.MG_DL, MEAL, MEAL + 60L * minutes)
                        .minutesToNextMeal())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"384, the two hours after", "385, three hours after", "396, three hours after"})
    void aTraceThatEndsEarlyGivesTheReason(int readings, String reason) {
        MealResponse response = respond(ramp(readings), GlucoseUnit.MG_DL, MEAL);
        assertThat(response.reason()).contains(reason);
        assertThat(response.shape()).isNull();
    }

    @Test
    void aMealAtTheFirstReadingHasOnlyTheValueAtTheMeal() {
        MealResponse response = respond(ramp(480), GlucoseUnit.MG_DL, Samples.START);
        assertThat(Arrays.asList(response.cgb(), response.twoPoint(), response.halfHour(), response.shape()))
                .containsOnlyNulls();
        assertThat(response.reason()).startsWith("There is no 24 h baseline");
    }

    /** 90, then up to 102 in the half hour before the meal, to 162 an hour after it, and down at that rate to 90. */
    private static Trace ramp(int readings) {
        return Samples.trace(
                5,
                readings,
                i -> i <= 354 ? 90 : i <= 360 ? 90 + 2 * (i - 354) : Math.max(90, 162 - 5 * Math.abs(i - 372)));
    }

    private static MealResponse respond(Trace trace, GlucoseUnit unit, long... times) {
        List<Meal> meals = LongStream.of(times)
                .mapToObj(time -> new Meal(Instant.ofEpochSecond(time), null, null, null, null, null, null, null, null))
                .toList();
        return MealResponse.of(meals, 0, trace, new Baseline(trace, BaselineParameters.PAPER), unit);
    }
}
