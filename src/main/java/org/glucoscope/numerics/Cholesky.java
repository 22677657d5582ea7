package org.glucoscope.numerics;

import java.util.Optional;

/**
 * The factorisation A = U'U of a symmetric positive definite matrix. Written by hand for its loops, which run along
 * rows so that the JVM vectorises them; regression spends most of its time here.
 */
public final class Cholesky {
    private final double[][] upper;

    private Cholesky(double[][] upper) {
        this.upper = upper;
    }

    /** Factorises a matrix with something added to its diagonal; nothing if the sum is not positive definite. */
    public static Optional<Cholesky> of(double[][] matrix, double[] addedDiagonal) {
        int n = matrix.length;
        double[][] upper = new double[n][];
        for (int i = 0; i < n; i++) {
            double[] row = matrix[i].clone();
            row[i] += addedDiagonal[i];
            int k = 0;
            for (; k + 3 < i; k += 4) {
                subtractFour(
                        row,
                        upper[k],
                        upper[k + 1],
                        upper[k + 2],
                        upper[k + 3],
                        upper[k][i],
                        upper[k + 1][i],
                        upper[k + 2][i],
                        upper[k + 3][i],
                        i,
                        n);
            }
            for (; k < i; k++) {
                Vectors.addScaled(row, -upper[k][i], upper[k], i, n);
            }
            if (!(row[i] > 0) || Double.isInfinite(row[i])) {
                return Optional.empty();
            }
            double scale = 1 / Math.sqrt(row[i]);
            for (int j = i; j < n; j++) {
                row[j] *= scale;
            }
            upper[i] = row;
        }
        return Optional.of(new Cholesky(upper));
    }

    public static Optional<Cholesky> of(double[][] matrix) {
        return of(matrix, new double[matrix.length]);
    }

    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < upper.length; i++) {
            sum += Math.log(upper[i][i]);
        }
        return 2 * sum;
    }

    public double[] solve(double[] right) {
        double[] x = whiten(right);
        for (int i = x.length - 1; i >= 0; i--) {
            double sum = x[i];
            for (int j = i + 1; j < x.length; j++) {
                sum -= upper[i][j] * x[j];
            }
            x[i] = sum / upper[i][i];
        }
        return x;
    }

    /** Solves U'z = x. If x has covariance A, z has the identity. */
    public double[] whiten(double[] vector) {
        double[] z = vector.clone();
        for (int i = 0; i < z.length; i++) {
            z[i] /= upper[i][i];
            Vectors.addScaled(z, -z[i], upper[i], i + 1, z.length);
        }
        return z;
    }

    /** Row by row from the last, by U A^-1 = U^-T, whose upper triangle is zero off the diagonal. */
    public double[][] inverse() {
        int n = upper.length;
        double[][] inverse = new double[n][n];
        for (int i = n - 1; i >= 0; i--) {
            double[] row = inverse[i];
            double[] u = upper[i];
            int k = i + 1;
            for (; k + 3 < n; k += 4) {
                subtractFour(
                        row,
                        inverse[k],
                        inverse[k + 1],
                        inverse[k + 2],
                        inverse[k + 3],
                        u[k],
                        u[k + 1],
                        u[k + 2],
                        u[k + 3],
                        i + 1,
                        n);
            }
            for (; k < n; k++) {
                Vectors.addScaled(row, -u[k], inverse[k], i + 1, n);
            }
            double scale = 1 / u[i];
            double diagonal = scale;
            for (int j = i + 1; j < n; j++) {
                row[j] *= scale;
                inverse[j][i] = row[j];
                diagonal -= u[j] * row[j];
            }
            row[i] = diagonal * scale;
        }
        return inverse;
    }

    private static void subtractFour(
            double[] target,
            double[] a,
            double[] b,
            double[] c,
            double[] d,
            double fa,
            double fb,
            double fc,
            double fd,
            int from,
            int to) {
        for (int j = from; j < to; j++) {
            target[j] -= fa * a[j] + fb * b[j] + fc * c[j] + fd * d[j];
        }
    }
}
