package org.glucoscope.numerics;

import org.jspecify.annotations.Nullable;

/**
 * An estimate with its 95 % interval.
 *
 * @param estimate The estimate.
 * @param low The lower end of the interval.
 * @param high The upper end.
 */
public record Estimate(
        @Nullable Double estimate,
        @Nullable Double low,
        @Nullable Double high) {
    /** With the percentile interval of resampled values. */
    public static Estimate of(double estimate, double[] resampled) {
        double[] sorted = Stats.sorted(Stats.finite(resampled));
        return new Estimate(
                Stats.orNull(estimate),
                Stats.orNull(Stats.quantileOfSorted(sorted, 0.025)),
                Stats.orNull(Stats.quantileOfSorted(sorted, 0.975)));
    }
}
