package org.glucoscope.meals.ccr.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.numerics.NonNegativeLeastSquares;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Zones;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LeakageTest {
    private static final Parallel SERIAL = new Parallel() {
        @Override
        public <T> List<T> map(int count, IntFunction<T> task) {
            return IntStream.range(0, count).mapToObj(task).toList();
        }
    };
    /** The paper's recipe runs with its quickest learner: what could leak is the scaling, calibration and stacking around it. */
    @ParameterizedTest
    @EnumSource(Preset.class)
    void aHeldOutSubjectsLabelsCannotChangeTheirPredictions(Preset preset) {
        HeldOut honest = heldOut(preset, false);
        HeldOut relabelled = heldOut(preset, true);
        int[] own = Resampling.where(honest.subjects().length, i -> honest.subjects()[i] == 0);
        int[] others = Resampling.where(honest.subjects().length, i -> honest.folds()[i] != honest.folds()[own[0]]);
        assertThat(Vectors.pick(relabelled.actual(), own)).isNotEqualTo(Vectors.pick(honest.actual(), own));
        for (Condition condition : Condition.values()) {
            assertThat(Vectors.pick(relabelled.byCondition().get(condition), own))
                    .isEqualTo(Vectors.pick(honest.byCondition().get(condition), own));
        }
        assertThat(Vectors.pick(relabelled.predicted(), others)).isNotEqualTo(Vectors.pick(honest.predicted(), others));
    }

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
        assertThat(NonNegativeLeastSquares.solve(new double[][] {{1, 0}, {1, 1}}, new double[] {0, 1}))
                .containsExactly(new double[] {0, 0.5}, within(1e-9));
    }

    @Test
    void theRatioByHand() {
        // 200 kcal of net carbohydrate, 80 of protein and 90 of fat; 10 g of fibre.
        Meal meal = new Meal(Instant.EPOCH, null, 60.0, 20.0, 10.0, 10.0, null, null);
        assertThat(Recipe.ratio(meal, 0)).isEqualTo(200.0 / 370);
        assertThat(Recipe.ratio(meal, 2)).isEqualTo(200.0 / 390);
    }

    private static HeldOut heldOut(Preset preset, boolean relabelFirst) {
        Recipe recipe = Recipe.of(preset, 1);
        List<Participant> people = IntStream.range(0, 10)
                .mapToObj(number -> {
                    SimulatedPerson person = SimulatedPerson.of(number, 3);
                    List<Meal> meals = person.meals().stream()
                            .map(meal -> number > 0 || !relabelFirst
                                    ? meal
                                    : new Meal(meal.time(), meal.type(), 5.0, 40.0, 30.0, 0.0, null, null))
                            .toList();
                    return Participant.of(
                            new Diary(
                                    Map.of("cgm", person.sensor(5, 4)),
                                    Map.of(),
                                    meals,
                                    Zones.UTC,
                                    SubjectContext.of(name -> 5 + number * name.length() % 3, Map.of())),
                            recipe);
                })
                .toList();
        return HeldOut.of(people, new EnsembleTrainer(recipe, preset.learners().subList(0, 1), SERIAL), share -> {});
    }
}
