package org.glucoscope.glucodensity.regression.method;

import java.util.ArrayList;
import java.util.List;
import org.glucoscope.numerics.Vectors;

/**
 * Weighted least squares on the unpenalised columns X, by Gram-Schmidt applied twice. Taking X out of the penalised
 * columns and the outcome once leaves a smaller, better conditioned problem for the search over smoothing parameters.
 */
final class Projection {
    /** A column with less than this share of its length left is taken to be a combination of earlier ones. */
    private static final double ALIASED = 1e-9;

    private final List<double[]> orthonormal = new ArrayList<>();
    /** Each orthonormal vector as a combination of the columns: the columns of R^-1. */
    private final List<double[]> combinations = new ArrayList<>();

    private final List<Integer> aliased = new ArrayList<>();
    private final int width;

    Projection(double[][] columns) {
        width = columns.length;
        for (int j = 0; j < width; j++) {
            double[] rest = columns[j].clone();
            double[] combination = Vectors.scaled(remove(rest), -1);
            double length = Math.sqrt(Vectors.dot(rest, rest));
            if (length <= ALIASED * Math.sqrt(Vectors.dot(columns[j], columns[j])) || length < 1e-13) {
                aliased.add(j);
            } else {
                combination[j] = 1;
                orthonormal.add(Vectors.scaled(rest, 1 / length));
                combinations.add(Vectors.scaled(combination, 1 / length));
            }
        }
    }

    int rank() {
        return orthonormal.size();
    }

    List<Integer> aliased() {
        return aliased;
    }

    /** Replaces a vector by its residual, and returns its coefficients on the columns; those of aliased columns are 0. */
    double[] remove(double[] vector) {
        double[] coefficients = new double[width];
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < orthonormal.size(); i++) {
                double along = Vectors.dot(orthonormal.get(i), vector);
                Vectors.addScaled(vector, -along, orthonormal.get(i));
                Vectors.addScaled(coefficients, along, combinations.get(i));
            }
        }
        return coefficients;
    }

    /** (X'X)^-1. */
    double[][] inverseGram() {
        return Vectors.gram(Vectors.transpose(combinations.toArray(double[][]::new)));
    }
}
