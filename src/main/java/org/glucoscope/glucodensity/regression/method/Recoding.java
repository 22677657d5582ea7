package org.glucoscope.glucodensity.regression.method;

import java.util.Arrays;
import org.glucoscope.numerics.Vectors;

/**
 * How a model's columns follow from those of one that knows fewer categories, so that both predict alike for the categories that stay.
 * The new intercept is the old one plus {@code reference} times the old slopes, and new slope k is {@code columns[k]} times them.
 *
 * @param reference The old columns of a subject whose new ones are all 0.
 * @param columns For each new column, the change in the old ones when it goes from 0 to 1.
 */
public record Recoding(double[] reference, double[][] columns) {
    /** Recodes a vector that begins with the intercept and the old slopes. Whatever follows them stays. */
    public double[] apply(double[] coefficients) {
        double[] slopes = Arrays.copyOfRange(coefficients, 1, 1 + reference.length);
        return Vectors.concat(
                new double[] {coefficients[0] + Vectors.dot(reference, slopes)},
                Vectors.times(columns, slopes),
                Arrays.copyOfRange(coefficients, 1 + reference.length, coefficients.length));
    }

    /** The same for each row of a matrix. */
    public double[][] apply(double[][] rows) {
        return Arrays.stream(rows).map(this::apply).toArray(double[][]::new);
    }
}
