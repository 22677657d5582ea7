package org.glucoscope.meals.response.method;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Meal;

/** The terms of a response model, each scaled to a size near 1. Stored models list those that they use. */
public enum Term {
    CONSTANT,
    CARBS,
    MORNING,
    MORNING_CARBS,
    TIME_SINCE_MEAL,
    EARLIER_CARBS,
    DAY_SD,
    DAY_SD_CARBS,
    DAY_MEAN_CARBS,
    PROTEIN,
    FAT,
    FIBRE,
    LEVEL,
    TREND,
    LATEST;

    /** The meal must be predictable. NaN if it lacks what the term needs. */
    double of(Occasion occasion) {
        Meal meal = occasion.meal();
        Prelude before = requireNonNull(occasion.prelude());
        double grams = requireNonNull(meal.carbsGrams());
        double carbs = Math.sqrt(grams / 50);
        double morning = occasion.hour() >= 4 && occasion.hour() < 11 ? 1 : 0;
        return switch (this) {
            case CONSTANT -> 1;
            case CARBS -> carbs;
            case MORNING -> morning;
            case MORNING_CARBS -> morning * carbs;
            case TIME_SINCE_MEAL -> occasion.hoursSinceMeal() / 6;
            case EARLIER_CARBS -> Math.sqrt(occasion.earlierCarbs() / 50);
            case DAY_SD -> before.daySd() / 25;
            case DAY_SD_CARBS -> before.daySd() / 25 * carbs;
            case DAY_MEAN_CARBS -> before.dayMean() / 100 * carbs;
            case PROTEIN -> requireNonNullElse(meal.proteinGrams(), Double.NaN) / 30;
            case FAT -> Math.sqrt(requireNonNullElse(meal.fatGrams(), Double.NaN) / 20);
            case FIBRE -> Math.sqrt(Math.min(grams, requireNonNullElse(meal.fibreGrams(), 0.0)) / 5);
            case LEVEL -> (before.level() - before.dayMean()) / 30;
            case TREND -> before.trend() / 10;
            case LATEST -> (before.latest() - before.level()) / 10;
        };
    }

    static double[] row(List<Term> terms, Occasion occasion) {
        return Vectors.of(terms, term -> term.of(occasion));
    }
}
