package org.glucoscope.numerics;

/**
 * The natural cubic spline that minimises sum w (y - f)^2 + lambda integral f''^2, with knots at the data. This is
 * Reinsch's algorithm as in Green and Silverman, "Nonparametric Regression and Generalized Linear Models", section 2.3:
 * the second derivatives solve the five-band system (R + lambda Q' W^-1 Q) gamma = Q' y.
 */
public final class SmoothingSpline {
    private final int n;
    private final double lambda;
    private final double[] step;
    /** The three bands of Q' W^-1 Q; like the others, indexed by knot and zero at the ends. */
    private final double[][] roughness;
    /** The factorisation L D L' of the system: D, and the two bands of L below the diagonal. */
    private final double[] pivot;

    private final double[] lower1;
    private final double[] lower2;
    private final double[] values;
    private final double[] curvatures;

    /** Needs at least three strictly increasing times. */
    public SmoothingSpline(double[] times, double[] observed, double[] weights, double lambda) {
        this.n = times.length;
        this.lambda = lambda;
        step = Vectors.of(n - 1, i -> times[i + 1] - times[i]);
        roughness = new double[3][n];
        pivot = new double[n];
        lower1 = new double[n];
        lower2 = new double[n];
        factorise(weights);
        curvatures = solve(observed);
        values = Vectors.of(
                n, i -> observed[i] - lambda / weights[i] * (slope(curvatures, i) - slope(curvatures, i - 1)));
    }

    public double[] values() {
        return values;
    }

    public double[] secondDerivatives() {
        return curvatures;
    }

    public double[] firstDerivatives() {
        return Vectors.of(
                n,
                i -> i < n - 1
                        ? slope(values, i) - step[i] * (2 * curvatures[i] + curvatures[i + 1]) / 6
                        : slope(values, i - 1) + step[i - 1] * (curvatures[i - 1] + 2 * curvatures[i]) / 6);
    }

    /** The trace of the smoother matrix, from the central bands of the system's inverse (Hutchinson and de Hoog, 1985). */
    public double degreesOfFreedom() {
        double trace = 0;
        double next = 0;
        double afterNext = 0;
        double between = 0;
        for (int i = n - 2; i >= 1; i--) {
            double band1 = -lower1[i] * next - lower2[i] * between;
            double band2 = -lower1[i] * between - lower2[i] * afterNext;
            double diagonal = 1 / pivot[i] - lower1[i] * band1 - lower2[i] * band2;
            trace += diagonal * roughness[0][i] + 2 * (band1 * roughness[1][i] + band2 * roughness[2][i]);
            afterNext = next;
            next = diagonal;
            between = band1;
        }
        return n - lambda * trace;
    }

    private void factorise(double[] weights) {
        for (int i = 1; i < n - 1; i++) {
            double before = 1 / step[i - 1];
            double after = 1 / step[i];
            double centre = -before - after;
            roughness[0][i] =
                    before * before / weights[i - 1] + centre * centre / weights[i] + after * after / weights[i + 1];
            if (i < n - 2) {
                roughness[1][i] = centre * after / weights[i] - after * (after + 1 / step[i + 1]) / weights[i + 1];
            }
            if (i < n - 3) {
                roughness[2][i] = after / step[i + 1] / weights[i + 1];
            }
            pivot[i] = (step[i - 1] + step[i]) / 3
                    + lambda * roughness[0][i]
                    - lower1[i - 1] * lower1[i - 1] * pivot[i - 1]
                    - (i > 1 ? lower2[i - 2] * lower2[i - 2] * pivot[i - 2] : 0);
            lower1[i] = i < n - 2
                    ? (step[i] / 6 + lambda * roughness[1][i] - lower1[i - 1] * lower2[i - 1] * pivot[i - 1]) / pivot[i]
                    : 0;
            lower2[i] = lambda * roughness[2][i] / pivot[i];
        }
    }

    private double[] solve(double[] observed) {
        double[] gamma = new double[n];
        for (int i = 1; i < n - 1; i++) {
            gamma[i] = slope(observed, i)
                    - slope(observed, i - 1)
                    - lower1[i - 1] * gamma[i - 1]
                    - (i > 1 ? lower2[i - 2] * gamma[i - 2] : 0);
        }
        for (int i = n - 2; i >= 1; i--) {
            gamma[i] = gamma[i] / pivot[i] - lower1[i] * gamma[i + 1] - (i < n - 2 ? lower2[i] * gamma[i + 2] : 0);
        }
        return gamma;
    }

    /** The slope between two knots; zero beyond the ends. */
    private double slope(double[] atKnots, int from) {
        return from < 0 || from >= n - 1 ? 0 : (atKnots[from + 1] - atKnots[from]) / step[from];
    }
}
