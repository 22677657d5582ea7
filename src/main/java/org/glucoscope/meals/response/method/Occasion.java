package org.glucoscope.meals.response.method;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.glucoscope.meals.method.Course;
import org.glucoscope.meals.method.Increment;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A meal with what was known when it began, and what came of it.
 *
 * @param hour On the local clock.
 * @param earlierCarbs The grams of earlier meals, each fading with a time constant of two hours.
 * @param observed The highest glucose within two hours over the mean of the half hour before, in mg/dL; NaN without those readings.
 * @param observedAt The time of the last reading that this took.
 */
public record Occasion(
        Meal meal,
        @Nullable Prelude prelude,
        double hour,
        double hoursSinceMeal,
        double earlierCarbs,
        double observed,
        long observedAt) {
    private static final double FASTED_HOURS = 12;
    private static final double FADING_HOURS = 2;

    /** The meals are in time order. */
    public static List<Occasion> of(List<Meal> meals, Trace trace, LocalClock clock) {
        List<Occasion> occasions = new ArrayList<>();
        for (int i = 0; i < meals.size(); i++) {
            long start = meals.get(i).time().getEpochSecond();
            double since = FASTED_HOURS;
            double carbs = 0;
            for (int k = i - 1; k >= 0 && hoursBefore(start, meals.get(k)) < FASTED_HOURS; k--) {
                double hours = hoursBefore(start, meals.get(k));
                if (hours > 0) {
                    since = Math.min(since, hours);
                    carbs += requireNonNullElse(meals.get(k).carbsGrams(), 0.0) * Math.exp(-hours / FADING_HOURS);
                }
            }
            long end = start + Increment.SECONDS;
            boolean covered = trace.covers(start, end);
            occasions.add(new Occasion(
                    meals.get(i),
                    Prelude.of(trace, start).orElse(null),
                    clock.hourOfDay(start),
                    since,
                    carbs,
                    covered ? Course.of(trace, start, end).peak() - Course.meanBefore(trace, start) : Double.NaN,
                    covered ? trace.time(trace.indexFrom(end)) : end));
        }
        return occasions;
    }

    public boolean isPredictable() {
        return prelude != null && meal.carbsGrams() != null;
    }

    public boolean isScorable() {
        return isPredictable() && !Double.isNaN(observed);
    }

    private static double hoursBefore(long time, Meal meal) {
        return (double) (time - meal.time().getEpochSecond()) / 3600;
    }
}
