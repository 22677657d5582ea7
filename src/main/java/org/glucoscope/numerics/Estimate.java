package org.glucoscope.numerics;

import org.hipparchus.distribution.continuous.TDistribution;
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
        double[] ends = OrderStatistics.quantiles(Stats.finite(resampled), 0.025, 0.975);
        return new Estimate(Stats.orNull(estimate), Stats.orNull(ends[0]), Stats.orNull(ends[1]));
    }

    /** With Student's interval. */
    public static Estimate byT(double estimate, double standardError, double freedom) {
        double half = freedom > 0
                ? standardError * new TDistribution(freedom).inverseCumulativeProbability(0.975)
                : Double.NaN;
        return new Estimate(Stats.orNull(estimate), Stats.orNull(estimate - half), Stats.orNull(estimate + half));
    }

    public static Estimate ofMean(double[] values) {
        return byT(Stats.mean(values), Stats.sd(values) / Math.sqrt(values.length), values.length - 1);
    }
}
