package org.glucoscope.numerics;

import java.util.Arrays;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.jspecify.annotations.Nullable;

/** Sample statistics. Each gives NaN where there are too few values for it. */
public final class Stats {
    /** The product of two variances of values closer than this would be 0 in a double. */
    private static final double SMALLEST_SPREAD = 1e-70;

    private Stats() {}

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double mean(double[] values) {
        return sum(values) / values.length;
    }

    public static double variance(double[] values) {
        double mean = mean(values);
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return values.length < 2 ? Double.NaN : squares / (values.length - 1);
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
        return quantileOfSorted(sorted(values), probability);
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    public static double[] finite(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    public static double covariance(double[] x, double[] y) {
        double meanX = mean(x);
        double meanY = mean(y);
        double products = 0;
        for (int i = 0; i < x.length; i++) {
            products += (x[i] - meanX) * (y[i] - meanY);
        }
        return x.length < 2 ? Double.NaN : products / (x.length - 1);
    }

    public static double pearson(double[] x, double[] y) {
        return isConstant(x) || isConstant(y) ? Double.NaN : covariance(x, y) / Math.sqrt(variance(x) * variance(y));
    }

    public static double spearman(double[] x, double[] y) {
        return x.length < 2 ? Double.NaN : pearson(ranks(x), ranks(y));
    }

    /** From 1, with ties sharing their mean rank. */
    public static double[] ranks(double[] values) {
        return new NaturalRanking().rank(values);
    }

    public static double rootMeanSquareError(double[] actual, double[] predicted) {
        double squares = 0;
        for (int i = 0; i < actual.length; i++) {
            squares += (actual[i] - predicted[i]) * (actual[i] - predicted[i]);
        }
        return Math.sqrt(squares / actual.length);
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
