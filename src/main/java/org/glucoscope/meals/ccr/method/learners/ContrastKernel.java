package org.glucoscope.meals.ccr.method.learners;

import java.util.Arrays;
import org.glucoscope.numerics.Cholesky;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.records.StoredAs;

/**
 * The mean of a Gaussian process on how a meal differs from the subject's others of its type, with an exponential kernel
 * of the root mean squared difference. Meals of one type share more than meals of two.
 *
 * @param points The contrasts of the training meals, with nothing that says whose they were.
 */
@StoredAs("contrast-kernel")
record ContrastKernel(int[] contrasts, int typeColumn, double mean, double[][] points, double[] types, double[] weights)
        implements Regressor {
    private static final double LENGTH = 3;
    private static final double NOISE = 0.2;
    private static final double SHARED_ACROSS_TYPES = 0.4;
    private static final double TYPE_VARIANCE = 0.3;
    /** The cost is cubic, so a larger cohort is sampled. */
    private static final int MOST_POINTS = 2000;

    static ContrastKernel train(TrainingSet all, long seed) {
        TrainingSet data = all.size() <= MOST_POINTS
                ? all
                : all.subset(
                        Arrays.copyOf(Resampling.permutation(all.size(), Resampling.random(seed, 0)), MOST_POINTS));
        int[] contrasts = data.roles().contrasts();
        ContrastKernel prior = new ContrastKernel(
                contrasts,
                data.roles().mealType(),
                data.meanLabel(),
                Arrays.stream(data.rows())
                        .map(row -> Vectors.pick(row, contrasts))
                        .toArray(double[][]::new),
                Vectors.column(data.rows(), data.roles().mealType()),
                new double[0]);
        double[] weights = Cholesky.of(
                        Arrays.stream(data.rows()).map(prior::covariances).toArray(double[][]::new),
                        Vectors.of(data.size(), i -> NOISE / data.weights()[i]))
                .orElseThrow()
                .solve(Vectors.of(data.size(), i -> data.labels()[i] - prior.mean));
        return new ContrastKernel(contrasts, prior.typeColumn, prior.mean, prior.points, prior.types, weights);
    }

    @Override
    public double[] predict(double[][] rows) {
        return Vectors.of(rows.length, i -> mean + Vectors.dot(weights, covariances(rows[i])));
    }

    private double[] covariances(double[] row) {
        double[] point = Vectors.pick(row, contrasts);
        return Vectors.of(points.length, i -> {
            double closeness = Math.exp(-Stats.rootMeanSquareError(point, points[i]) / LENGTH);
            return row[typeColumn] == types[i] ? closeness + TYPE_VARIANCE : SHARED_ACROSS_TYPES * closeness;
        });
    }
}
