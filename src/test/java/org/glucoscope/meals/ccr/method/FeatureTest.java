package org.glucoscope.meals.ccr.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.meals.ccr.method.learners.TrainingSet;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureTest {
    private static final Instant SIX = SimulatedPerson.START.plusSeconds(6 * 3600);
    private static final SubjectContext CONTEXT =
            SubjectContext.of(name -> name.equals("hba1c") ? 6 : name.equals("bmi") ? 31 : Double.NaN, Map.of());

    /** From 80, a triangle that begins at six and peaks an hour later at 80 + the height. It has fallen back after three. */
    private static Diary diary(double height, Meal... meals) {
        Trace trace =
                Samples.trace(5, 288, i -> 80 + height * Math.max(0, Math.min((i - 72) / 12.0, (108 - i) / 24.0)));
        return new Diary(
                Map.of("cgm", trace),
                Map.of(Quantity.STEPS, Samples.trace(30, 48, i -> i)),
                List.of(meals),
                Zones.UTC,
                CONTEXT);
    }

    private static Meal meal(Instant time, MealType type, Double carbs) {
        return new Meal(time, type, carbs, 20.0, 10.0, null, null, null, null);
    }

    private static Features features(Preset preset, View view) {
        List<Person> people = List.of(
                Person.of(diary(96, meal(SIX, MealType.LUNCH, 50.0)), Recipe.of(preset, 1)),
                Person.of(diary(120, meal(SIX, MealType.LUNCH, 50.0)), Recipe.of(preset, 1)));
        return Featuriser.fit(people, preset, view).example(people);
    }

    @ParameterizedTest
    @CsvSource({
        "BEST, rise45, 72",
        "BEST, stepFrom45, 24",
        "BEST, stepFrom60, -12",
        "BEST, baseline, 80",
        "BEST, level90, 152",
        "BEST, peak, 96",
        "BEST, minutesToPeak, 60",
        "BEST, iauc0To60, 2880",
        "BEST, sumAboveBaseline, 1728",
        "BEST, steepestRise, 24",
        "BEST, steepestFall, -12",
        "BEST, fallInThirdHour, 96",
        "BEST, fallAfter90, 96",
        "BEST, fallAt180, 96",
        "BEST, stepsAboveHalfPeak, 17",
        "BEST, pathLength, 192",
        "BEST, earlySwing, 96",
        "BEST, centreStep, 15.990746096",
        "BEST, mealType, 1",
        "BEST, hourOfDay, 6",
        "BEST, hba1c, 6",
        "BEST, bmi, 31",
        "PAPER, auc, 8640",
        "PAPER, halfLifeMinutes, 60",
        "PAPER, before.STEPS, 10",
        "PAPER, after.STEPS, 13",
        "PAPER, sinOfHour, 1",
        "PAPER, cosOfHour, 0",
        "PAPER, hba1c.FROM_5_7, 1",
        "PAPER, hba1c.FROM_6_5, 0",
        "PAPER, mealType, 0"
    })
    void theFeaturesOfATriangleByGeometry(Preset preset, String name, double expected) {
        Features features = features(preset, View.ABSOLUTE);
        assertValue(features.values()[features.names().indexOf(name)], expected);
    }

    @Test
    void thePercentViewIsRelativeToTheBaseline() {
        Features features = features(Preset.BEST, View.PERCENT);
        assertValue(features.values()[features.names().indexOf("peak")], 120);
    }

    @Test
    void aLoneMealIsComparedMostlyWithThePopulation() {
        // The population's peak is 108 with an SD of 12 sqrt 2. One own meal moves the mean a fifth of the way.
        Features features = features(Preset.BEST, View.ABSOLUTE);
        assertValue(features.values()[features.names().indexOf("ofSameType.peak")], -9.6 / (1.15 * 12 * Math.sqrt(2)));
    }

    @Test
    void fiveMealsAreComparedWithEachOther() {
        Moments own = new Moments(new double[] {50}, new double[] {20})
                .towards(Stream.of(1, 1, 3, 5, 5)
                        .map(value -> new double[] {value})
                        .toList());
        assertValues(own.standardise(new double[] {13}), 10 / (2 + 0.15 * 20));
    }

    @Test
    void thePapersConstraintsFallOnTheTimeOfThePeakAndTheAreas() {
        Features features = features(Preset.PAPER, View.ABSOLUTE);
        int[] directions = features.roles().directions();
        assertThat(IntStream.range(0, directions.length)
                        .filter(i -> directions[i] != 0)
                        .mapToObj(i -> features.names().get(i) + " " + directions[i]))
                .containsExactly("minutesToPeak -1", "iauc0To60 1", "iauc60To120 1", "iauc120To180 1");
    }

    @ParameterizedTest
    @CsvSource({"PAPER, own.rise0, 13", "BEST, ofSameType.rise0, 59"})
    void rolesPointAtTheirColumns(Preset preset, String firstContrast, int contrasts) {
        Features features = features(preset, View.ABSOLUTE);
        TrainingSet.Roles roles = features.roles();
        assertThat(Stream.of(roles.contrasts()[0], roles.mealType(), roles.firstContext())
                        .map(features.names()::get))
                .containsExactly(firstContrast, "mealType", "hba1c");
        assertThat(roles.contrasts()).hasSize(contrasts);
        assertThat(features.names()).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"40, NaN, 0.55", "40, 4, 0.675", "400, 0, 1", "0, 120, 0.15"})
    void thePapersWeightMixesStrengthAndAgreement(double peak, double disagreement, double weight) {
        assertValue(
                new PaperFeatures()
                        .weight(new FusedResponse(0, Map.of(), Vectors.of(49, i -> peak * i / 12), 80, disagreement)),
                weight);
    }

    @Test
    void eachExcludedMealHasTheFirstFilterThatItFailed() {
        Person person = Person.of(
                diary(
                        96,
                        meal(SIX, MealType.LUNCH, 50.0),
                        meal(SIX.plusSeconds(1), MealType.LUNCH, null),
                        meal(SIX.plusSeconds(2), MealType.SNACK, 50.0),
                        meal(SIX.plusSeconds(36_000), MealType.LUNCH, 50.0),
                        meal(SIX.plusSeconds(60_000), MealType.LUNCH, 50.0)),
                Recipe.of(Preset.BEST, 1));
        assertThat(person.excluded().values())
                .containsExactly(
                        Person.Exclusion.NO_LABEL,
                        Person.Exclusion.OTHER_TYPE,
                        Person.Exclusion.FLAT,
                        Person.Exclusion.NOT_COVERED);
        assertThat(List.of(
                        person.cases().size(),
                        person.labelled().size(),
                        person.scored().size(),
                        person.notFlatAtLoggedTime()))
                .containsExactly(3, 2, 1, 2);
    }

    @Test
    void aMealSaysWhichConditionsItIsIn() {
        Diary diary = diary(96).withMealAt(SIX, MealType.LUNCH).withMealAt(SIX, MealType.DINNER);
        Person person = Person.of(diary, Recipe.of(Preset.BEST, 1));
        assertThat(diary.meals()).hasSize(1);
        assertThat(Condition.of(person, person.cases().get(0)))
                .containsExactly(Condition.AS_RECORDED, Condition.ONE_SENSOR, Condition.LONE_MEAL);
        assertThat(Condition.of(
                        Person.of(Condition.NO_CONTEXT.degrade(diary), Recipe.of(Preset.BEST, 1)),
                        person.cases().get(0)))
                .contains(Condition.NO_CONTEXT);
    }

    @Test
    void microbesOnALineHaveOneComponent() {
        Microbiome microbiome =
                Microbiome.fit(List.of(Map.of("a", 0.0, "b", 0.0), Map.of("a", 6.0, "b", 8.0), Map.of()));
        assertValues(
                Arrays.stream(microbiome.scores(Map.of("a", 9.0, "b", 12.0)))
                        .map(Math::abs)
                        .toArray(),
                10);
        assertValues(microbiome.scores(Map.of()), 0);
    }

    @ParameterizedTest
    @CsvSource({"5.69, BELOW_5_7", "5.7, FROM_5_7", "6.49, FROM_5_7", "6.5, FROM_6_5", "NaN, UNKNOWN"})
    void strataBeginAtTheirCuts(double hba1c, Stratum stratum) {
        assertThat(Stratum.of(hba1c)).isEqualTo(stratum);
    }
}
