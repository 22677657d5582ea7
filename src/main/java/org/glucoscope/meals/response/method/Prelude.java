package org.glucoscope.meals.response.method;

import java.util.Optional;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/**
 * Glucose before a meal, in mg/dL, from the readings at or before its time and from no later one.
 *
 * @param dayMean Of the 24 hours that end at the last of those readings.
 * @param level The mean of the last half hour. It and the next two are NaN unless the readings run up to the meal.
 * @param latest The last reading.
 * @param trend The change over the last quarter hour.
 */
public record Prelude(double dayMean, double daySd, double level, double latest, double trend) {
    private static final int FEWEST_READINGS = 8;
    private static final int SHORTEST_SECONDS = 2 * 3600;
    private static final int RECENT_SECONDS = 20 * 60;
    private static final int STEP_SECONDS = 300;

    /** Nothing without two hours of readings. */
    static Optional<Prelude> of(Trace trace, long meal) {
        int last = trace.indexFrom(meal + 1) - 1;
        if (last < 0) {
            return Optional.empty();
        }
        long end = trace.time(last);
        Trace day = trace.slice(new Span(trace.indexFrom(end - 24 * 3600 + 1), last + 1));
        if (day.size() < FEWEST_READINGS || end - day.time(0) < SHORTEST_SECONDS) {
            return Optional.empty();
        }
        double[] back = Vectors.of(
                6, step -> meal - end > RECENT_SECONDS ? Double.NaN : day.valueAt(end - (long) step * STEP_SECONDS));
        return Optional.of(new Prelude(
                Stats.mean(day.values()), Stats.sd(day.values()), Stats.mean(back), back[0], back[0] - back[3]));
    }
}
