package org.glucoscope.meals.ccr.method;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;

/**
 * A subject of a training cohort: as recorded, and with their scored meals as each condition would leave them.
 *
 * @param ofOtherTypes The meals that would be scored but for their type. Snacks are not among them, since many are pure carbohydrate or have none.
 */
public record Participant(
        Person person, Map<Condition, List<Ensemble.Question>> questions, List<MealCase> ofOtherTypes) {
    /** The diary's traces are not kept. A meal that the one sensor misses is asked as it was recorded. */
    public static Participant of(Diary diary, Recipe recipe) {
        Person person = Person.of(diary, recipe);
        Map<Condition, List<Ensemble.Question>> questions = new EnumMap<>(Condition.class);
        for (Condition condition : Condition.values()) {
            Diary degraded = condition.degrade(diary);
            Person seen = condition == Condition.AS_RECORDED ? person : Person.of(degraded, recipe);
            Map<Meal, MealCase> known = seen.cases().stream().collect(Collectors.toMap(MealCase::meal, found -> found));
            List<MealCase> meals = person.scored().stream()
                    .map(found -> Optional.ofNullable(known.get(found.meal()))
                            .or(() -> MealCase.of(degraded, found.meal(), recipe))
                            .orElse(found))
                    .toList();
            questions.put(
                    condition,
                    condition == Condition.LONE_MEAL
                            ? meals.stream()
                                    .map(meal -> new Ensemble.Question(seen.withOnly(meal), List.of(meal)))
                                    .toList()
                            : List.of(new Ensemble.Question(seen, meals)));
        }
        return new Participant(
                person,
                questions,
                diary.meals().stream()
                        .filter(meal -> person.excluded().get(meal) == Person.Exclusion.OTHER_TYPE
                                && meal.type() != MealType.SNACK
                                && !Double.isNaN(Recipe.ratio(meal, 0)))
                        .flatMap(meal -> MealCase.of(diary, meal, recipe).stream())
                        .filter(found -> !found.isFlat())
                        .toList());
    }

    List<Ensemble.Question> under(Condition condition) {
        return requireNonNull(questions.get(condition));
    }
}
