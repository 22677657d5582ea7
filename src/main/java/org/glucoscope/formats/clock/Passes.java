package org.glucoscope.formats.clock;

import java.util.stream.IntStream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Copies;
import org.glucoscope.trace.Trace;

/**
 * Two runs of readings over the same clock times. They are one after the other if the clock went back, and they are the same hours if
 * they are copies, or two sensors worn together.
 */
record Passes(Trace first, Trace second, int interval) {
    /** Mean differences in mg/dL: below rounding, within what smoothing a copy again can make, and more than two sensors differ by. */
    private static final double IDENTICAL = 0.6;

    private static final double RESMOOTHED = 4;
    private static final double BEYOND_TWO_SENSORS = 45;
    private static final double TRACKING = 0.7;

    /** Fewer readings can match at some delay by chance. */
    private static final int ENOUGH_FOR_A_COPY = 24;

    /** Sensors overlap for longer than this, and clocks are mostly changed by less. */
    private static final int BRIEF_MINUTES = 180;

    private static final int SET_BY_HAND_SECONDS = 150;

    /** {@code oneDevice} rules out two sensors, and {@code inTrueOrder} a sensor that merely read more often. */
    boolean followEachOther(boolean oneDevice, boolean inTrueOrder) {
        int[] shared = IntStream.range(0, second.size())
                .filter(i -> !Double.isNaN(besideFirst(i)))
                .toArray();
        if (shared.length < 2) {
            return false;
        }
        double[] earlier = Vectors.of(shared.length, i -> besideFirst(shared[i]));
        double[] later = Vectors.of(shared.length, i -> second.value(shared[i]));
        double apart = Stats.mean(Vectors.of(shared.length, i -> Math.abs(later[i] - earlier[i])));
        double step = (meanStep(first) + meanStep(second)) / 2;
        if (apart <= Math.max(IDENTICAL, inTrueOrder ? 0 : step)
                || (shared.length >= ENOUGH_FOR_A_COPY
                        && Copies.delay(first, second).isPresent())) {
            return false;
        }
        boolean track = apart <= BEYOND_TWO_SENSORS
                && ((Stats.isConstant(earlier) && Stats.isConstant(later)) || Stats.pearson(earlier, later) > TRACKING);
        boolean joinUp = Math.abs(second.value(0) - first.value(first.size() - 1)) <= RESMOOTHED + 3 * step;
        boolean brief = first.minutesBetween(0, first.size() - 1) <= BRIEF_MINUTES;
        boolean likeAChange = joinUp && (brief || areWholeHoursApart());
        if (apart <= RESMOOTHED) {
            return likeAChange;
        }
        return !track || likeAChange || (oneDevice && (joinUp || apart > 2 * RESMOOTHED));
    }

    /** As after a change of zone. Meals a few hours apart make such passes track each other, and two sensors rarely overlap so exactly. */
    private boolean areWholeHoursApart() {
        long shift = first.time(first.size() - 1) + interval - second.time(0);
        return Math.abs(shift - 3600 * Math.round(shift / 3600.0)) <= SET_BY_HAND_SECONDS;
    }

    private double besideFirst(int i) {
        int nearest = first.nearest(second.time(i));
        return Math.abs(first.time(nearest) - second.time(i)) <= 2L * Trace.DUPLICATE_SECONDS
                ? first.value(nearest)
                : first.valueAt(second.time(i));
    }

    private static double meanStep(Trace trace) {
        return trace.size() < 2
                ? 0
                : Stats.mean(Vectors.of(trace.size() - 1, i -> Math.abs(trace.value(i + 1) - trace.value(i))));
    }
}
