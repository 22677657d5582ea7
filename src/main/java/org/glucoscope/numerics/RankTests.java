package org.glucoscope.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.TDistribution;

/** Comparisons by rank, which assume no distribution. Each gives NaN where it is undefined. */
public final class RankTests {
    private RankTests() {}

    /** The p-value of the Kruskal-Wallis test, corrected for ties. Groups are numbered from 0. */
    public static double kruskalWallis(double[] values, int[] groups) {
        int count = Resampling.groupCount(groups);
        if (count < 2 || Stats.isConstant(values)) {
            return Double.NaN;
        }
        double[] ranks = Stats.ranks(values);
        double between = IntStream.range(0, count)
                .mapToObj(group -> Vectors.pick(ranks, Resampling.where(groups.length, i -> groups[i] == group)))
                .mapToDouble(own -> own.length * Math.pow(Stats.mean(own) - (values.length + 1) / 2.0, 2))
                .sum();
        return 1 - new ChiSquaredDistribution(count - 1).cumulativeProbability(between / Stats.variance(ranks));
    }

    /** Spearman's correlation after the ranks of other variables are regressed out of both. */
    public static double partialSpearman(double[] x, double[] y, double[]... others) {
        if (x.length < others.length + 3) {
            return Double.NaN;
        }
        double[][] columns = Stream.concat(Stream.of(x, y), Stream.of(others))
                .map(Stats::ranks)
                .toArray(double[][]::new);
        double[][] covariance = Arrays.stream(columns)
                .map(a -> Vectors.of(columns.length, j -> Stats.covariance(a, columns[j])))
                .toArray(double[][]::new);
        return Cholesky.of(covariance)
                .map(Cholesky::inverse)
                .map(precision -> -precision[0][1] / Math.sqrt(precision[0][0] * precision[1][1]))
                .orElse(Double.NaN);
    }

    /** The two-sided p-value of a correlation of n pairs, by the t approximation. */
    public static double correlationPValue(double r, int n) {
        return n < 3 || Double.isNaN(r)
                ? Double.NaN
                : 2
                        * new TDistribution(n - 2)
                                .cumulativeProbability(-Math.abs(r) * Math.sqrt((n - 2) / Math.max(1e-15, 1 - r * r)));
    }
}
