package org.glucoscope.meals.trial;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.glucoscope.meals.method.Menu;
import org.glucoscope.numerics.Lists;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;

/**
 * Something that a trial can take as its control or as a treatment.
 *
 * @param name As a request gives it.
 * @param dish Whether it is a dish by its grams of carbohydrate, protein, fat and any fibre, and not a logged treatment.
 * @param subjects How many had it.
 * @param mealTypes The meals at which they had it.
 */
record TreatmentChoice(String name, boolean dish, int subjects, Set<MealType> mealTypes) {
    private static final int MOST = 100;

    /** The logged treatments and then the dishes, each from the most common. */
    static List<TreatmentChoice> of(List<List<Meal>> bySubject) {
        Menu menu = Menu.of(bySubject);
        return Lists.concat(
                of(bySubject, false, meal -> Optional.ofNullable(meal.treatment())),
                of(bySubject, true, meal -> Menu.dish(meal).filter(menu.dishes()::contains)));
    }

    private static List<TreatmentChoice> of(
            List<List<Meal>> bySubject, boolean dish, Function<Meal, Optional<String>> naming) {
        Map<String, Set<Integer>> eaters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, Set<MealType>> types = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        IntStream.range(0, bySubject.size())
                .forEach(subject -> bySubject
                        .get(subject)
                        .forEach(meal -> naming.apply(meal).ifPresent(name -> {
                            eaters.computeIfAbsent(name, key -> new HashSet<>()).add(subject);
                            types.computeIfAbsent(name, key -> EnumSet.noneOf(MealType.class))
                                    .add(meal.typeOrOther());
                        })));
        return eaters.entrySet().stream()
                .map(one -> new TreatmentChoice(
                        one.getKey(), dish, one.getValue().size(), requireNonNull(types.get(one.getKey()))))
                .sorted(Comparator.comparingInt(choice -> -choice.subjects()))
                .limit(MOST)
                .toList();
    }
}
