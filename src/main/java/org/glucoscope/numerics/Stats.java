package org.glucoscope.numerics;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.Covariance;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Sample statistics. Each gives NaN where there are too few values for it. */
public final class Stats {
    /** The product of two variances of values closer than this would be 0 in a double. */
    private static final double SMALLEST_SPREAD = 1e-70;

    private Stats() {}

    public static double sum(double[] values) {
        return values.length == 0 ? 0 : StatUtils.sum(values);
    }

    public static double mean(double[] values) {
        return StatUtils.mean(values);
    }

    public static double variance(double[] values) {
        return values.length < 2 ? Double.NaN : StatUtils.variance(values);
    }

    public static double sd(double[] values) {
        return Math.sqrt(variance(values));
    }

    public static double min(double[] values) {
        return Arrays.stream(values).min().orElse(Double.NaN);
    }

    public static double max(double[] values) {
        return Arrays.stream(values).max().orElse(Double.NaN);
    }

    public static double[] sorted(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    /** Interpolates linearly between order statistics: type 7 of Hyndman and Fan, as in R. */
    public static double quantileOfSorted(double[] sorted, double probability) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double rank = probability * (sorted.length - 1);
        int below = (int) rank;
        return rank == below ? sorted[below] : sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]);
    }

    public static double quantile(double[] values, double probability) {
        return probability == 0
                ? min(values)
                : new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_7)
                        .evaluate(values, 100 * probability);
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    public static double[] finite(double[] values) {
        double[] finite = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                finite[count++] = value;
            }
        }
        return Arrays.copyOf(finite, count);
    }

    public static double covariance(double[] x, double[] y) {
        return x.length < 2 ? Double.NaN : new Covariance().covariance(x, y);
    }

    public static double pearson(double[] x, double[] y) {
        return isConstant(x) || isConstant(y) ? Double.NaN : new PearsonsCorrelation().correlation(x, y);
    }

    public static double spearman(double[] x, double[] y) {
        return x.length < 2 ? Double.NaN : pearson(ranks(x), ranks(y));
    }

    /** From 1, with ties sharing their mean rank. */
    public static double[] ranks(double[] values) {
        return new NaturalRanking().rank(values);
    }

    public static double rootMeanSquareError(double[] actual, double[] predicted) {
        return MathArrays.distance(actual, predicted) / Math.sqrt(actual.length);
    }

    /** Whether the values differ by no more than rounding. */
    public static boolean isConstant(double[] values) {
        for (double value : values) {
            if (Math.abs(value - values[0]) > Math.max(SMALLEST_SPREAD, 1e-12 * Math.abs(values[0]))) {
                return false;
            }
        }
        return true;
    }

    public static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }

    public static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    public static double logit(double p) {
        return Math.log(p / (1 - p));
    }

    /** Inside methods NaN stands for an absent value; in results, null does. */
    public static @Nullable Double orNull(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
