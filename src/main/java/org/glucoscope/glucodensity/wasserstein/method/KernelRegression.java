package org.glucoscope.glucodensity.wasserstein.method;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.numerics.Cholesky;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Regression of a number on a distribution through a Gaussian kernel of the Wasserstein distance: either the
 * kernel-weighted mean (Nadaraya and Watson), or kernel ridge regression around the mean.
 *
 * @param ridge The penalty of kernel ridge regression; null for the weighted mean.
 */
public record KernelRegression(double bandwidth, @Nullable Double ridge) {
    private static final double[] MEAN_BANDWIDTHS = {0.1, 0.15, 0.22, 0.33, 0.5, 0.75, 1.1, 2, 10};
    private static final double[] RIDGE_BANDWIDTHS = {0.5, 1, 2, 4};
    private static final double[] RIDGES = {0.01, 0.1, 1, 10, 100};

    /** The settings with the least leave-one-out error. Bandwidths are tried as multiples of the median distance. */
    public static KernelRegression tune(double[][] distances, double[] outcomes, boolean withRidge) {
        double median = Math.max(
                1e-12,
                Stats.median(
                        Arrays.stream(distances).flatMapToDouble(Arrays::stream).toArray()));
        Stream<KernelRegression> candidates = withRidge
                ? Arrays.stream(RIDGE_BANDWIDTHS)
                        .boxed()
                        .flatMap(width ->
                                Arrays.stream(RIDGES).mapToObj(ridge -> new KernelRegression(width * median, ridge)))
                : Arrays.stream(MEAN_BANDWIDTHS).mapToObj(width -> new KernelRegression(width * median, null));
        return candidates
                .map(candidate -> Map.entry(
                        candidate, Stats.rootMeanSquareError(outcomes, candidate.leaveOneOut(distances, outcomes))))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** A weight for each training subject. Those of the weighted mean are the outcomes themselves. */
    public double[] train(List<double[]> curves, double[] outcomes) {
        double mean = Stats.mean(outcomes);
        return ridge == null
                ? outcomes
                : factor(Wasserstein.distances(curves), ridge)
                        .solve(Vectors.of(outcomes.length, i -> outcomes[i] - mean));
    }

    /** From a subject's distances to the training subjects. */
    public double predict(double[] distances, double[] outcomes, double[] weights) {
        return ridge == null
                ? weightedMean(distances, weights, -1)
                : Stats.mean(outcomes) + Vectors.dot(weights, kernel(distances));
    }

    private double[] leaveOneOut(double[][] distances, double[] outcomes) {
        if (ridge == null) {
            return Vectors.of(outcomes.length, i -> weightedMean(distances[i], outcomes, i));
        }
        double mean = Stats.mean(outcomes);
        double[][] inverse = factor(distances, ridge).inverse();
        double[] weights = Vectors.times(inverse, Vectors.of(outcomes.length, i -> outcomes[i] - mean));
        return Vectors.of(outcomes.length, i -> outcomes[i] - weights[i] / inverse[i][i]);
    }

    /** Weights are taken relative to the nearest subject's, so that they cannot all vanish. */
    private double weightedMean(double[] distances, double[] outcomes, int leftOut) {
        double nearest =
                Stats.min(Vectors.of(distances.length, i -> i == leftOut ? Double.POSITIVE_INFINITY : distances[i]));
        double[] weights = Vectors.of(
                distances.length,
                i -> i == leftOut
                        ? 0
                        : Math.exp((nearest * nearest - distances[i] * distances[i]) / (2 * bandwidth * bandwidth)));
        return Vectors.dot(weights, outcomes) / Stats.sum(weights);
    }

    private Cholesky factor(double[][] distances, double penalty) {
        return Cholesky.of(
                        Arrays.stream(distances).map(this::kernel).toArray(double[][]::new),
                        Vectors.of(distances.length, i -> penalty))
                .orElseThrow();
    }

    private double[] kernel(double[] distances) {
        return Vectors.of(distances.length, i -> Math.exp(-distances[i] * distances[i] / (2 * bandwidth * bandwidth)));
    }
}
