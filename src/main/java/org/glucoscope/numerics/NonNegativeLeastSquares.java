package org.glucoscope.numerics;

/** Least squares with no coefficient below zero, by coordinate descent on the normal equations. Meant for a few columns. */
public final class NonNegativeLeastSquares {
    private static final int MOST_SWEEPS = 200_000;

    private NonNegativeLeastSquares() {}

    public static double[] solve(double[][] columns, double[] outcome) {
        double[][] gram = Vectors.gram(columns);
        double[] slope = Vectors.times(columns, outcome);
        double[] coefficients = new double[columns.length];
        double largest = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && largest > 1e-11; sweep++) {
            largest = 0;
            for (int j = 0; j < coefficients.length; j++) {
                double change = gram[j][j] > 0 ? Math.max(-coefficients[j], slope[j] / gram[j][j]) : 0;
                coefficients[j] += change;
                Vectors.addScaled(slope, -change, gram[j]);
                largest = Math.max(largest, Math.abs(change));
            }
        }
        return coefficients;
    }
}
