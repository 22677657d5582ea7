package org.glucoscope.numerics;

import java.util.stream.IntStream;

/** The normal distribution of one subject's own effects in a mixed model, given some observations of them. */
public record SubjectEffects(MixedModel model, double[] mean, double[][] covariance) {
    public double expected(double[] fixed, double[] random) {
        return Vectors.dot(fixed, model.coefficients()) + Vectors.dot(random, mean);
    }

    /** Of a new observation around what is expected, taking the coefficients as known. */
    public double variance(double[] random) {
        return Vectors.dot(random, Vectors.times(covariance, random)) + model.residualVariance();
    }

    /** The update of a Kalman filter. */
    public SubjectEffects given(double[] fixed, double[] random, double value) {
        double[] with = Vectors.times(covariance, random);
        double variance = variance(random);
        double error = value - expected(fixed, random);
        return new SubjectEffects(
                model,
                Vectors.of(mean.length, k -> mean[k] + with[k] * error / variance),
                IntStream.range(0, mean.length)
                        .mapToObj(k -> Vectors.of(mean.length, l -> covariance[k][l] - with[k] * with[l] / variance))
                        .toArray(double[][]::new));
    }
}
