package org.glucoscope.meals.ccr.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Zones;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LeakageTest {
    /** The paper's recipe runs with its quickest learner: what could leak is the scaling, calibration and stacking around it. */
    @Tag("simulation")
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

    private static HeldOut heldOut(Preset preset, boolean relabelFirst) {
        Recipe recipe = Recipe.of(preset, 1);
        List<Participant> people = IntStream.range(0, 10)
                .mapToObj(number -> {
                    SimulatedPerson person = SimulatedPerson.of(number, 3);
                    List<Meal> meals = person.meals().stream()
                            .map(meal -> number > 0 || !relabelFirst
                                    ? meal
                                    : new Meal(meal.time(), meal.type(), 5.0, 40.0, 30.0, 0.0, null, null, null))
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
        return HeldOut.of(
                people, new EnsembleTrainer(recipe, preset.learners().subList(0, 1), Parallel.SERIAL), share -> {});
    }
}
