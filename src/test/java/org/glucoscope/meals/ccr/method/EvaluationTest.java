package org.glucoscope.meals.ccr.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertNumbers;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.meals.ccr.method.learners.Learner;
import org.glucoscope.meals.method.Menu;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.trace.Zones;
import org.junit.jupiter.api.Test;

class EvaluationTest {

    @Test
    void theStackFindsKnownWeightsAndSharesThemOverTheInputsPresent() {
        double[][] inputs = {
            {0.2, 0.6, 0.2, 0.6}, {0.3, 0.3, 0.5, 0.5}, {Double.NaN, Double.NaN, Double.NaN, Double.NaN}
        };
        Blend blend = Blend.fit(
                inputs, Vectors.of(4, i -> 0.25 * inputs[0][i] + 0.75 * inputs[1][i]), Vectors.of(4, i -> 1), false);
        assertThat(blend.weights()).containsExactly(new double[] {0.25, 0.75, 0}, within(1e-9));
        assertThat(blend.apply(new double[][] {{0.8, 0.8}, {0.4, Double.NaN}, {Double.NaN, Double.NaN}}))
                .containsExactly(new double[] {0.5, 0.8}, within(1e-9));
    }

    @Test
    void theRatioByHand() {
        // 200 kcal of net carbohydrate, 80 of protein and 90 of fat; 10 g of fibre.
        Meal meal = new Meal(Instant.EPOCH, null, 60.0, 20.0, 10.0, 10.0, null, null, null);
        assertThat(Recipe.ratio(meal, 0)).isEqualTo(200.0 / 370);
        assertThat(Recipe.ratio(meal, 2)).isEqualTo(200.0 / 390);
    }

    @Test
    void personalisationShrinksTheEarlierErrors() {
        assertValues(
                Personalisation.apply(new double[] {0.3, 0.4, 0.5, 0.5}, new double[] {0.52, Double.NaN, 0.4, 0}),
                0.3,
                0.42,
                0.52,
                0.51);
    }

    @Test
    void accuracyByHand() {
        assertNumbers(Accuracy.of(new double[] {0.2, 0.4, 0.6}, new double[] {0.3, 0.5, 0.7}), 3, 0.1, 1, 0.25, 0.5);
    }

    @Test
    void calibrationAndIntervalsOfPredictionsThatAreHalfTheTruth() {
        List<Participant> people = people(Recipe.of(Preset.QUICK, 1));
        double[] actual = Vectors.of(20, i -> 0.04 * (i + 1));
        double[] half = Vectors.scaled(actual, 0.5);
        CcrEvaluation evaluation = CcrEvaluation.of(
                new HeldOut(
                        IntStream.range(0, 20).map(i -> i / 2).toArray(),
                        IntStream.range(0, 20).map(i -> i / 4).toArray(),
                        actual,
                        Map.of(Condition.AS_RECORDED, half),
                        Map.of(),
                        Map.of(),
                        half,
                        List.of()),
                people,
                1);
        assertNumbers(evaluation.calibration(), 0.21, 0.39, 2, 0);
        // The errors rise with the fold, so only the last fold's lie beyond the others' 90th percentile.
        CcrEvaluation.ConditionAccuracy interval = evaluation.conditions().get(Condition.AS_RECORDED);
        assertValues(new double[] {interval.halfWidth(), interval.coverage()}, 0.362, 0.8);
        assertThat(evaluation.strata().values()).extracting(Accuracy::n).containsExactly(10, 10);
        assertThat(evaluation.without(stratum -> stratum == Stratum.BELOW_5_7).strata())
                .containsOnlyKeys(Stratum.FROM_5_7);
        assertValue(evaluation.intervals().get("rmse").estimate(), 0.02 * Math.sqrt(143.5));
    }

    @Test
    void heldOutMealsHaveTheirOwnRatiosAndTheOtherFoldsMean() {
        Recipe recipe = Recipe.of(Preset.QUICK, 1);
        List<Participant> people = people(recipe);
        HeldOut held = HeldOut.of(
                people, new EnsembleTrainer(recipe, List.of(Learner.CONTRAST_KERNEL), Parallel.SERIAL), share -> {});
        assertValues(
                held.actual(),
                people.stream()
                        .flatMap(person -> person.person().scored().stream())
                        .mapToDouble(found -> Recipe.ratio(found.meal(), 0))
                        .toArray());
        assertValue(
                held.mean()[0],
                Stats.mean(Vectors.pick(
                        held.actual(),
                        Resampling.where(held.folds().length, i -> held.folds()[i] != held.folds()[0]))));
        assertValues(held.alone().get("CONTRAST_KERNEL"), held.predicted());
        assertValues(held.ablations().get("plain mean in place of the stack"), held.predicted());
        assertThat(held.ablations()).containsOnlyKeys("with isotonic calibration", "plain mean in place of the stack");
        assertThat(Stats.pearson(held.actual(), held.predicted())).isGreaterThan(0.5);
        assertThat(held.byCondition().get(Condition.LONE_MEAL)).isNotEqualTo(held.predicted());
    }

    @Test
    void withoutOneOfTwoLearnersTheOtherIsAlone() {
        Recipe recipe = Recipe.of(Preset.QUICK, 1);
        HeldOut held = HeldOut.of(
                people(recipe),
                new EnsembleTrainer(recipe, List.of(Learner.CONTRAST_KERNEL, Learner.RIDGE), Parallel.SERIAL),
                share -> {});
        assertThat(held.ablations().get("without RIDGE"))
                .isEqualTo(held.alone().get("CONTRAST_KERNEL"))
                .isNotEqualTo(held.alone().get("RIDGE"));
        assertValues(
                held.ablations().get("plain mean in place of the stack"),
                Vectors.of(
                        held.actual().length,
                        i -> (held.alone().get("RIDGE")[i] + held.alone().get("CONTRAST_KERNEL")[i]) / 2));
    }

    @Test
    void thePapersRunsAreScoredByViewAndBySeed() {
        Recipe recipe = Recipe.of(Preset.PAPER, 1);
        List<Participant> people = people(recipe, number -> SimulatedPerson.of(number, 1));
        Map<String, double[]> ablations = HeldOut.of(
                        people, new EnsembleTrainer(recipe, List.of(Learner.RIDGE), Parallel.SERIAL), share -> {})
                .ablations();
        assertThat(ablations)
                .hasSize(14)
                .containsKeys(
                        "seed 1, ABSOLUTE view only", "seed 5, PERCENT view only", "without isotonic calibration");
        assertThat(ablations.get("PERCENT view only"))
                .isNotEqualTo(ablations.get("ABSOLUTE view only"))
                .doesNotContain(0);
    }

    @Test
    void dinnersAreTheFreeChoicesBesideTheScoredMeals() {
        Recipe recipe = Recipe.of(Preset.QUICK, 1);
        List<Participant> people = people(recipe);
        assertThat(people.get(0).ofOtherTypes())
                .extracting(MealCase::type)
                .containsExactly(MealType.DINNER, MealType.DINNER, MealType.DINNER);
        HeldOut held = HeldOut.of(
                people, new EnsembleTrainer(recipe, List.of(Learner.CONTRAST_KERNEL), Parallel.SERIAL), share -> {});
        assertValues(
                Vectors.of(
                        held.ofAnyType().stream()
                                .filter(guess -> guess.subject() == 0)
                                .limit(6)
                                .toList(),
                        Guess::predicted),
                Arrays.copyOf(held.predicted(), 6));
    }

    @Test
    void aMealIsInEachConditionThatItsSubjectLacks() {
        Recipe recipe = Recipe.of(Preset.QUICK, 1);
        Person enough =
                people(recipe, number -> SimulatedPerson.of(number, 5)).get(0).person();
        Person lacking = new Person(enough.cases().subList(2, 10), SubjectContext.UNKNOWN, Map.of(), 0);
        assertThat(Condition.of(enough, enough.cases().get(0)))
                .containsExactly(Condition.AS_RECORDED, Condition.ONE_SENSOR);
        assertThat(Condition.of(lacking, lacking.cases().get(0))).containsExactly(Condition.values());
    }

    @Test
    void aHeldOutDishIsPredictedWithoutItsLabels() {
        Recipe recipe = Recipe.of(Preset.QUICK, 1);
        List<Person> people = people(recipe, number -> SimulatedPerson.inTrial(number, 4)).stream()
                .map(Participant::person)
                .toList();
        List<Guess> guesses = OffMenu.withDishesHeldOut(
                people,
                new Menu(List.of("35/15/5", "70/15/10", "70/15/10/15", "70/15/35")),
                new EnsembleTrainer(recipe, List.of(Learner.CONTRAST_KERNEL), Parallel.SERIAL),
                share -> {});
        assertThat(guesses).extracting(Guess::meal).hasSize(40).allMatch(meal -> meal.treatment() != null);
        // The fat breakfast has the lowest ratio, so the mean of what is left to learn from is highest for it.
        Map<String, Double> means = guesses.stream()
                .collect(Collectors.groupingBy(
                        guess -> guess.meal().treatment(), Collectors.averagingDouble(Guess::mean)));
        assertThat(means.get("fat")).isGreaterThan(means.get("control") + 0.02);
    }

    @Test
    void theIntervalOffTheMenuComesFromFreeChoicesOrElseIsTheWidest() {
        Recipe recipe = Recipe.of(Preset.QUICK, 1);
        Function<Integer, OffMenu> withFreeMeals = count -> OffMenu.of(
                people(recipe),
                new HeldOut(
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        Lists.of(count, i -> new Guess(i, Meal.of(Instant.EPOCH, null), 0.5, 0.5 - 0.01 * i, 0.3))),
                new EnsembleTrainer(recipe, List.of(), Parallel.SERIAL),
                share -> {});
        assertNumbers(withFreeMeals.apply(41), 0, 0.36, 37 / 41.0);
        assertValue(withFreeMeals.apply(41).freeChoice().meanRmse(), 0.2);
        assertNumbers(withFreeMeals.apply(29), 0, 0.35);
    }

    private static List<Participant> people(Recipe recipe) {
        return people(recipe, number -> SimulatedPerson.of(number, 3));
    }

    private static List<Participant> people(Recipe recipe, IntFunction<SimulatedPerson> simulated) {
        return IntStream.range(0, 10)
                .mapToObj(number -> {
                    SimulatedPerson person = simulated.apply(number);
                    return Participant.of(
                            new Diary(
                                    Map.of("cgm", person.sensor(5, 1)),
                                    Map.of(),
                                    person.meals(),
                                    Zones.UTC,
                                    SubjectContext.of(name -> 5 + number % 2, Map.of())),
                            recipe);
                })
                .toList();
    }
}
