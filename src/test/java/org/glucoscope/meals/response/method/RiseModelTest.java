package org.glucoscope.meals.response.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertNumbers;
import static org.glucoscope.testing.Checks.assertValues;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.MixedModel;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.junit.jupiter.api.Test;

class RiseModelTest {
    private static final LocalClock CLOCK = new LocalClock(Zones.UTC);
    private static final List<List<Occasion>> PEOPLE =
            Lists.of(12, seed -> occasions(SimulatedPerson.of(seed, 5).meals(), Samples.simulated(seed, 5)));
    private static final ResponseModels MODELS = ResponseModels.train(PEOPLE);

    @Test
    void termsByHand() {
        // Glucose climbs 1 mg/dL a reading, and is 196 at 08:00. The 97 readings until then have a variance of 97 x 98
        // / 12.
        Occasion meal = occasions(
                        List.of(meal(240, 100.0, null), meal(480, 200.0, 60.0)), Samples.trace(5, 200, i -> 100 + i))
                .get(1);
        double sd = Math.sqrt(97 * 98 / 12.0) / 25;
        assertValues(
                Term.row(List.of(Term.values()), meal),
                1,
                2,
                1,
                2,
                4 / 6.0,
                Math.sqrt(2) / Math.E,
                sd,
                2 * sd,
                2.96,
                2,
                2,
                1,
                45.5 / 30,
                0.3,
                0.25);
        assertValues(new double[] {meal.observed(), (double) (meal.observedAt() - Samples.START)}, 27, 36_000);
    }

    @Test
    void aForecastByHand() {
        // A known centre of 10, with variances of 3 between people and 1 within. The first meal's root is 12, an error
        // of one SD.
        RiseModel model = new RiseModel(
                List.of(Term.CONSTANT),
                List.of(Term.CONSTANT),
                new MixedModel(new double[] {10}, new double[][] {{0}}, new double[][] {{3}}, 1));
        Prelude before = new Prelude(100, 20, 100, 100, 0);
        List<Optional<Forecast>> forecasts = model.predict(Stream.of(0, 119, 120)
                .map(minute -> new Occasion(
                        meal(minute, 50.0, null), before, 8, 12, 0, 94, Samples.START + 60L * (minute + 120)))
                .toList());
        assertThat(forecasts.stream().map(forecast -> forecast.orElseThrow().earlierMeals()))
                .containsExactly(0, 0, 1);
        double scale = 1.75 * 9 / 11;
        double half = 1.7958848187 * Math.sqrt(scale);
        assertNumbers(
                forecasts.get(2).orElseThrow(),
                11.5 * 11.5 + scale - 50,
                Math.pow(11.5 - half, 2) - 50,
                Math.pow(11.5 + half, 2) - 50,
                1);
    }

    @Property(tries = 25, seed = "1")
    void laterDataCannotChangeAPrediction(@ForAll long seed) {
        Random random = new Random(seed);
        SimulatedPerson person = SimulatedPerson.of(seed, 4);
        // A snack just over two hours after each meal, whose response is then known only from a reading that may come
        // later.
        List<Meal> meals = person.meals().stream()
                .flatMap(meal -> Stream.of(meal, meal.at(meal.time().plusSeconds(7260), null)))
                .toList();
        Trace trace = person.sensor(15, 4);
        int asked = 2 + random.nextInt(meals.size() - 2);
        Trace soFar =
                trace.within(new Period(Period.EARLIEST, meals.get(asked).time().plusSeconds(1)));
        assertThat(MODELS.predict(occasions(meals.subList(0, asked + 1), soFar)).get(asked))
                .isPresent()
                .isEqualTo(MODELS.predict(occasions(meals, trace)).get(asked));
    }

    @Test
    void eachMealGetsTheFullestModelThatApplies() {
        List<Meal> meals = List.of(
                meal(60, 50.0, 10.0),
                meal(300, 50.0, 10.0),
                meal(400, 50.0, null),
                meal(500, null, null),
                meal(1021, 50.0, 10.0),
                meal(3000, 50.0, null));
        assertThat(MODELS.predict(occasions(meals, Samples.trace(5, 201, i -> 100 + i % 9))).stream()
                        .map(chosen -> chosen.map(ResponseModels.Chosen::inputs).orElse(null)))
                .containsExactly(
                        null,
                        Inputs.EVERYTHING,
                        Inputs.CARBS_ONLY,
                        null,
                        Inputs.NO_RECENT_READINGS,
                        Inputs.CARBS_ONLY_NO_RECENT_READINGS);
    }

    @Test
    void aFeastAndAHighTraceLieOutsideTheTrainingRange() {
        assertThat(MODELS.outside(occasions(List.of(meal(300, 300.0, null)), Samples.trace(5, 100, i -> 300))
                        .get(0)))
                .containsExactly(
                        TrainingRange.Input.CARBS, TrainingRange.Input.MEAN_GLUCOSE, TrainingRange.Input.GLUCOSE_SD);
        assertThat(MODELS.outside(PEOPLE.get(0).get(4))).isEmpty();
    }

    @Test
    void theRangeLeavesOutStrayValues() {
        Prelude before = new Prelude(100, 20, 100, 100, 0);
        assertNumbers(
                TrainingRange.of(Lists.of(
                                201, i -> new Occasion(meal(0, i == 200 ? 4000.0 : i, null), before, 8, 12, 0, 0, 0)))
                        .get(0),
                1 - 19.8,
                199 + 19.8);
    }

    @Test
    void scoresByHand() {
        List<HeldOutMeal> meals = Lists.of(4, i -> {
            Forecast ours = new Forecast(10 * i + 3, 10 * i + (i == 0 ? 1 : -1), 10 * i + 5, i);
            return new HeldOutMeal(
                    i / 2,
                    0,
                    new Occasion(meal(0, 50.0, null), null, 8, 12, 0, 10 * i, 0),
                    ours,
                    Map.of(Inputs.CARBS_ONLY, ours),
                    new Forecast(10 * i - 8, 0, 10, i),
                    15);
        });
        ResponseEvaluation evaluation = ResponseEvaluation.of(meals, GlucoseUnit.MG_DL, 1);
        assertNumbers(evaluation.score(), 4, 3, 1, 0.75, 5.5);
        assertNumbers(evaluation.carbsAndOffset(), 4, 8, 1, 0.5, 10);
        assertNumbers(evaluation.gainOverRival(), 5, 5, 5);
        assertValues(
                new double[] {evaluation.meanRmse(), evaluation.firstMeals().n()}, Math.sqrt(125), 3);
        assertThat(evaluation.byInputs()).isEqualTo(Map.of(Inputs.CARBS_ONLY, evaluation.score()));
    }

    @Test
    void heldOutPeopleArePredictedByTheOthersAlone() {
        List<HeldOutMeal> held = HeldOutMeal.of(PEOPLE, 1, Parallel.SERIAL, share -> {});
        List<List<Occasion>> others = held.stream()
                .filter(meal -> meal.fold() != held.get(0).fold())
                .map(HeldOutMeal::subject)
                .distinct()
                .map(PEOPLE::get)
                .toList();
        assertThat(held.get(0).forecast())
                .isEqualTo(ResponseModels.train(others)
                        .predict(PEOPLE.get(0))
                        .get(0)
                        .orElseThrow()
                        .forecast());
        ResponseEvaluation evaluation = ResponseEvaluation.of(held, GlucoseUnit.MG_DL, 1);
        assertThat(evaluation.score().rmse()).isLessThan(0.7 * evaluation.meanRmse());
    }

    private static List<Occasion> occasions(List<Meal> meals, Trace trace) {
        return Occasion.of(meals, trace, CLOCK);
    }

    private static Meal meal(int minute, Double carbs, Double protein) {
        return new Meal(
                Instant.ofEpochSecond(Samples.START + 60L * minute),
                null,
                carbs,
                protein,
                protein == null ? null : 80.0,
                5.0,
                null,
                null,
                null);
    }
}
