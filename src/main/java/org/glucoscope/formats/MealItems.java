package org.glucoscope.formats;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.glucoscope.formats.table.Words;
import org.glucoscope.trace.Meal;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** Adds up the rows of a food log that share a time into one meal. */
final class MealItems {
    private static final List<Function<Meal, @Nullable Double>> MACROS =
            List.of(Meal::carbsGrams, Meal::proteinGrams, Meal::fatGrams, Meal::fibreGrams);

    private MealItems() {}

    /** A row that stands twice counts once. */
    static List<Meal> combined(List<Meal> items, Consumer<Warning> warn) {
        Collection<List<Meal>> meals = items.stream()
                .distinct()
                .collect(Collectors.groupingBy(
                        item -> List.of(item.time(), item.typeOrOther()), LinkedHashMap::new, Collectors.toList()))
                .values();
        long incomplete = meals.stream()
                .filter(meal -> MACROS.stream()
                        .anyMatch(macro -> meal.stream()
                                        .map(item -> macro.apply(item) == null)
                                        .distinct()
                                        .count()
                                > 1))
                .count();
        if (incomplete > 0) {
            warn.accept(new Warning(
                    WarningCode.INCOMPLETE_MEALS,
                    "In " + incomplete
                            + " meals, some items lack an amount that others have. Their sums may be too low."));
        }
        return meals.stream().map(MealItems::sum).toList();
    }

    private static Meal sum(List<Meal> items) {
        Meal first = items.get(0);
        String note = items.stream().map(Meal::note).filter(Objects::nonNull).collect(Collectors.joining("; "));
        String treatment = items.stream()
                .map(Meal::treatment)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" + "));
        return new Meal(
                first.time(),
                first.type(),
                total(items, Meal::carbsGrams),
                total(items, Meal::proteinGrams),
                total(items, Meal::fatGrams),
                total(items, Meal::fibreGrams),
                first.photoTime(),
                Words.printable(note, Meal.LONGEST_NOTE),
                treatment.isEmpty() ? null : Words.printable(treatment, Meal.LONGEST_TREATMENT));
    }

    private static @Nullable Double total(List<Meal> items, Function<Meal, @Nullable Double> macro) {
        return items.stream()
                .map(macro)
                .filter(Objects::nonNull)
                .map(BigDecimal::valueOf)
                .reduce(BigDecimal::add)
                .map(sum -> Math.min(Meal.MOST_GRAMS, sum.doubleValue()))
                .orElse(null);
    }
}
