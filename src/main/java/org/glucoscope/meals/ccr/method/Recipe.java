package org.glucoscope.meals.ccr.method;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a model, apart from the data.
 *
 * @param preset The features and learners.
 * @param mealTypes The meals that are used.
 * @param fusion How two sensors are weighed.
 * @param dropDiscordant Whether a meal on which two sensors disagree is left out.
 * @param fibreKcalPerGram The energy of fibre in the ratio's denominator; null to choose 0, 1 or 2 within each fold.
 * @param seed Fixes the folds and the learners.
 */
public record Recipe(
        Preset preset,
        List<MealType> mealTypes,
        Fusion fusion,
        boolean dropDiscordant,
        @Nullable Double fibreKcalPerGram,
        long seed) {
    public static final int VERSION = 2;
    public static final List<MealType> PAPER_MEALS = List.of(MealType.BREAKFAST, MealType.LUNCH);

    /** By the paper's equation 3, by each sensor's variance before the meal, or equally and with no fallback to one sensor. */
    public enum Fusion {
        RMSE,
        VARIANCE,
        EQUAL
    }

    public static Recipe of(Preset preset, long seed) {
        return new Recipe(preset, PAPER_MEALS, preset == Preset.PAPER ? Fusion.RMSE : Fusion.EQUAL, false, 0.0, seed);
    }

    /** The carbohydrate caloric ratio; NaN if a macronutrient is unknown, all are zero, or fibre exceeds carbohydrate. Unknown fibre counts as none. */
    public static double ratio(Meal meal, double fibreKcalPerGram) {
        if (meal.carbsGrams() == null || meal.proteinGrams() == null || meal.fatGrams() == null) {
            return Double.NaN;
        }
        double fibre = requireNonNullElse(meal.fibreGrams(), 0.0);
        double net = 4 * (meal.carbsGrams() - fibre);
        double digestible = net + 4 * meal.proteinGrams() + 9 * meal.fatGrams();
        return net < 0 || digestible == 0 ? Double.NaN : net / (digestible + fibreKcalPerGram * fibre);
    }
}
