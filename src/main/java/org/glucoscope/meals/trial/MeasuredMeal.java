package org.glucoscope.meals.trial;

import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.baseline.method.Baseline;
import org.glucoscope.meals.method.Increment;
import org.glucoscope.meals.method.MealResponse;
import org.glucoscope.meals.trial.method.Visit;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;

/**
 * A meal that may belong to a trial, with its response and its rise over the baseline.
 *
 * @param curve Empty if the readings give no response.
 */
record MeasuredMeal(Meal meal, double response, double[] curve, boolean overlapped, boolean clipped) {
    /** {@code meals} are all of the subject's, in time order. */
    static MeasuredMeal of(List<Meal> meals, int index, Trace trace, Baseline baseline, TrialJob.Request request) {
        Meal meal = meals.get(index);
        long start = meal.time().getEpochSecond();
        boolean overlapped = IntStream.of(index - 1, index + 1)
                .filter(other -> other >= 0 && other < meals.size())
                .anyMatch(other -> Math.abs(meals.get(other).time().getEpochSecond() - start) < Increment.SECONDS);
        GlucoseUnit unit = request.selection().unitOrDefault();
        Increment increment = request.baseline().of(MealResponse.of(meals, index, trace, baseline, unit));
        if (increment == null) {
            return new MeasuredMeal(meal, Double.NaN, new double[0], overlapped, false);
        }
        return new MeasuredMeal(
                meal,
                request.response().of(increment),
                Vectors.of(
                        Visit.POINTS,
                        step -> unit.fromMgDl(trace.valueAt(start + 60L * Visit.STEP_MINUTES * step))
                                - increment.baseline()),
                overlapped,
                IntStream.range(trace.indexFrom(start), trace.indexFrom(start + Increment.SECONDS))
                        .anyMatch(i -> trace.has(i, Flags.LOW | Flags.HIGH)));
    }
}
