package org.glucoscope.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.meals.MealResponses;
import org.glucoscope.meals.method.Increment;
import org.glucoscope.meals.method.MealResponse;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.platform.reports.Report;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.warnings.Warning;

/** The logged meals, and how far glucose rose after each. */
record MealSection(SelectedTrace selected, Display show) {
    private static final int MOST_ROWS = 150;
    private static final int LONGEST_NOTE = 80;

    /** {@code shown} are the warnings that stand on the report already. */
    Report.Section section(List<Meal> eaten, List<Warning> shown) {
        if (eaten.isEmpty()) {
            return new Report.Section(
                    "Meals",
                    new Blocks().text("No meal was logged in the period.").list());
        }
        MealResponses responses = MealResponses.of(selected, eaten, BaselineParameters.PAPER);
        Map<MealType, List<MealResponse>> byType = responses.meals().stream()
                .filter(meal -> meal.halfHour() != null)
                .collect(Collectors.groupingBy(meal -> meal.meal().typeOrOther(), TreeMap::new, Collectors.toList()));
        String area = "iAUC (" + selected.unit() + " \u00D7 min)";
        String rise = "Rise (" + selected.unit() + ")";
        return new Report.Section(
                "Meals",
                new Blocks()
                        .cautions(selected.warningsWithMealsAnd(List.of()).stream()
                                .filter(warning -> !shown.contains(warning))
                                .toList())
                        .text(
                                "The rise is the highest glucose within two hours, over the mean of the half hour before, and the iAUC is the area above that mean."
                                        + " One meal says little, since the same food gives different rises on different days, and insulin and exercise are not known here.")
                        .table(
                                List.of("Medians", "Meals", rise, area, "Minutes to peak"),
                                byType.entrySet(),
                                type -> List.of(
                                        Prose.words(type.getKey()),
                                        String.valueOf(type.getValue().size()),
                                        show.value(median(
                                                type.getValue(),
                                                meal -> requireNonNull(meal.halfHour())
                                                        .icmax())),
                                        Prose.fixed(
                                                median(
                                                        type.getValue(),
                                                        meal -> requireNonNull(meal.halfHour())
                                                                .iauc()),
                                                0),
                                        Prose.fixed(
                                                median(type.getValue(), meal -> requireNonNull(meal.minutesToPeak())),
                                                0)))
                        .table(
                                2,
                                List.of("Time", "Meal", "Carbs (g)", "Before", rise, area, "Minutes to peak"),
                                Display.latest(responses.meals(), MOST_ROWS),
                                this::row)
                        .text(Display.rest(eaten, MOST_ROWS, "meal-responses"))
                        .list());
    }

    private List<String> row(MealResponse response) {
        Meal meal = response.meal();
        Optional<Increment> rise = Optional.ofNullable(response.halfHour());
        boolean overlapped =
                response.minutesToNextMeal() != null && 60 * response.minutesToNextMeal() < Increment.SECONDS;
        String what = Stream.of(
                        meal.type() == null ? null : Prose.words(meal.type()),
                        meal.treatment(),
                        meal.note(),
                        rise.isEmpty() ? "readings are missing" : overlapped ? "another meal follows within 2 h" : null)
                .filter(Objects::nonNull)
                .map(text -> Prose.name(Drawing.shortened(text, LONGEST_NOTE)))
                .collect(Collectors.joining("; "));
        return List.of(
                show.time(meal.time()),
                what,
                Prose.fixed(meal.carbsGrams(), 0),
                show.value(rise.map(Increment::baseline).orElse(null)),
                show.value(rise.map(Increment::icmax).orElse(null)),
                Prose.fixed(rise.map(Increment::iauc).orElse(null), 0),
                Prose.fixed(response.minutesToPeak(), 0));
    }

    private static double median(List<MealResponse> meals, ToDoubleFunction<MealResponse> value) {
        return Stats.median(Vectors.of(meals, value));
    }
}
