package org.glucoscope.meals.method;

import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The two hours after a meal, measured from one baseline.
 *
 * @param baseline The level that is measured from.
 * @param iauc The area above it, in glucose times minutes.
 * @param icmax The highest glucose minus it.
 */
public record Increment(double baseline, double iauc, double icmax) {
    public static final int SECONDS = 2 * 3600;

    /** Null if the baseline is NaN. The trace must cover the two hours. */
    public static @Nullable Increment of(Trace trace, long start, double baselineMgDl, GlucoseUnit unit) {
        if (Double.isNaN(baselineMgDl)) {
            return null;
        }
        Course course = Course.of(trace, start, start + SECONDS);
        return new Increment(
                unit.fromMgDl(baselineMgDl),
                unit.fromMgDl(course.minus(baselineMgDl).areaAboveZero(0, SECONDS / 60.0)),
                unit.fromMgDl(course.peak() - baselineMgDl));
    }
}
