package org.glucoscope.glucodensity.wasserstein.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.glucodensity.regression.method.Recoding;
import org.glucoscope.numerics.Cholesky;
import org.glucoscope.numerics.Isotonic;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/**
 * Regression of a distribution on covariates (Petersen and Müller's global Fréchet regression): least squares at each
 * probability, with predictions projected onto non-decreasing curves.
 *
 * @param means The covariates' means.
 * @param slopes One curve for each covariate.
 */
public record DistributionRegression(double[] means, double[] meanCurve, double[][] slopes) {
    /** Nothing if the covariates are collinear. */
    public static Optional<DistributionRegression> fit(List<double[]> covariates, List<double[]> curves) {
        double[][] columns = Vectors.transpose(covariates.toArray(double[][]::new));
        double[] means = Arrays.stream(columns).mapToDouble(Stats::mean).toArray();
        double[][] centred = IntStream.range(0, means.length)
                .mapToObj(k -> Vectors.of(curves.size(), i -> columns[k][i] - means[k]))
                .toArray(double[][]::new);
        double[][] gram = Vectors.gram(centred);
        if (Cholesky.of(gram, Vectors.of(means.length, k -> -1e-10 * gram[k][k]))
                .isEmpty()) {
            return Optional.empty();
        }
        Cholesky factor = Cholesky.of(gram).orElseThrow();
        double[][] byProbability = Arrays.stream(Vectors.transpose(curves.toArray(double[][]::new)))
                .map(values -> factor.solve(Vectors.times(centred, values)))
                .toArray(double[][]::new);
        return Optional.of(
                new DistributionRegression(means, Wasserstein.mean(curves), Vectors.transpose(byProbability)));
    }

    /** The means become those among the categories that stay. */
    public DistributionRegression recoded(Recoding recoding, double[] newMeans) {
        double[][] bySlope = Vectors.transpose(slopes);
        double[][] recoded = recoding.apply(IntStream.range(0, meanCurve.length)
                .mapToObj(p -> Vectors.concat(new double[] {meanCurve[p] - Vectors.dot(means, bySlope[p])}, bySlope[p]))
                .toArray(double[][]::new));
        double[] at = Vectors.concat(new double[] {1}, newMeans);
        double[][] columns = Vectors.transpose(recoded);
        return new DistributionRegression(
                newMeans, Vectors.times(recoded, at), Arrays.copyOfRange(columns, 1, columns.length));
    }

    public double[] predict(double[] covariates) {
        double[] curve = meanCurve.clone();
        for (int k = 0; k < means.length; k++) {
            Vectors.addScaled(curve, covariates[k] - means[k], slopes[k]);
        }
        return Isotonic.project(curve);
    }
}
