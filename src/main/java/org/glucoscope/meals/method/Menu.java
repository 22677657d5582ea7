package org.glucoscope.meals.method;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.glucoscope.trace.Meal;

/**
 * The dishes that many of a cohort ate. A dish is named by its whole grams of carbohydrate, protein, fat and any fibre, as in 66/22/10 or 73/22/42/7.
 */
public record Menu(List<String> dishes) {
    public static final Menu NONE = new Menu(List.of());

    private static final int FEWEST_SUBJECTS = 3;

    /** Free choices coincide now and then, but not among this share of a cohort. */
    private static final double SMALLEST_SHARE = 0.2;

    public static Menu of(List<List<Meal>> bySubject) {
        Map<String, Long> eaters = bySubject.stream()
                .flatMap(meals ->
                        meals.stream().flatMap(meal -> dish(meal).stream()).distinct())
                .collect(Collectors.groupingBy(dish -> dish, Collectors.counting()));
        double fewest = Math.max(FEWEST_SUBJECTS, SMALLEST_SHARE * bySubject.size());
        return new Menu(eaters.entrySet().stream()
                .filter(dish -> dish.getValue() >= fewest)
                .map(Map.Entry::getKey)
                .sorted()
                .toList());
    }

    /** Nothing unless carbohydrate, protein and fat are known. */
    public static Optional<String> dish(Meal meal) {
        if (meal.carbsGrams() == null || meal.proteinGrams() == null || meal.fatGrams() == null) {
            return Optional.empty();
        }
        String name = DoubleStream.of(
                        meal.carbsGrams(),
                        meal.proteinGrams(),
                        meal.fatGrams(),
                        requireNonNullElse(meal.fibreGrams(), 0.0))
                .mapToObj(grams -> String.valueOf((long) Math.rint(grams)))
                .collect(Collectors.joining("/"));
        return Optional.of(name.replaceFirst("/0$", ""));
    }

    /** The place of a meal's dish among the dishes, or -1. */
    public int indexOf(Meal meal) {
        return dish(meal).map(dishes::indexOf).orElse(-1);
    }

    public boolean has(Meal meal) {
        return indexOf(meal) >= 0;
    }
}
