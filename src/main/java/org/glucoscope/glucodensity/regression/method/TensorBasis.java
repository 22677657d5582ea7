package org.glucoscope.glucodensity.regression.method;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.numerics.Eigen;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/**
 * The basis of one surface F(u, p): 7 x 7 cubic B-splines on equally spaced knots, over the training range of the
 * quantiles u and over probabilities p from 0 to 1. Beyond that range of u it continues linearly.
 *
 * <p>Each margin is rotated into the eigenvectors of its second-difference penalty, so that both penalties are diagonal.
 * The seven products that are constant in u are the same for every subject and are dropped. Of the 42 that remain, the
 * first two (linear in u; constant and linear in p) are not penalised.
 */
public record TensorBasis(double low, double high) {
    static final int COLUMNS = 42;
    static final int UNPENALISED = 2;

    private static final int SPLINES = 7;
    private static final int INTERVALS = SPLINES - 3;
    private static final double[] EIGENVALUES = new double[SPLINES];
    private static final double[][] EIGENVECTORS = eigenvectors();
    private static final double[][] AT_PROBABILITIES =
            Arrays.stream(Profile.probabilities()).mapToObj(TensorBasis::margin).toArray(double[][]::new);

    static TensorBasis spanning(List<double[]> quantileFunctions) {
        return new TensorBasis(
                quantileFunctions.stream().mapToDouble(q -> q[0]).min().orElseThrow(),
                quantileFunctions.stream()
                        .mapToDouble(q -> q[q.length - 1])
                        .max()
                        .orElseThrow());
    }

    /** What a column's squared coefficient adds to the penalty along u. */
    static double penaltyInU(int column) {
        return EIGENVALUES[1 + column / SPLINES];
    }

    static double penaltyInP(int column) {
        return EIGENVALUES[column % SPLINES];
    }

    boolean contains(double[] quantiles) {
        return quantiles[0] >= low && quantiles[quantiles.length - 1] <= high;
    }

    /** A subject's row of the design: each basis function's mean along their quantile function. */
    double[] row(double[] quantiles) {
        double[][] bySpline = new double[SPLINES][SPLINES];
        double[] weights = new double[4];
        for (int j = 0; j < quantiles.length; j++) {
            int first = splines(position(quantiles[j]), weights);
            for (int k = 0; k < weights.length; k++) {
                double[] sums = bySpline[first + k];
                for (int m = 0; m < SPLINES; m++) {
                    sums[m] += weights[k] * AT_PROBABILITIES[j][m];
                }
            }
        }
        double[] row = new double[COLUMNS];
        for (int column = 0; column < COLUMNS; column++) {
            for (int k = 0; k < SPLINES; k++) {
                row[column] += EIGENVECTORS[1 + column / SPLINES][k] * bySpline[k][column % SPLINES];
            }
            row[column] /= quantiles.length;
        }
        return row;
    }

    /** The basis functions at one point of the surface. */
    double[] at(double u, double p) {
        double[] inU = margin(position(u));
        double[] inP = margin(p);
        return Vectors.of(COLUMNS, column -> inU[1 + column / SPLINES] * inP[column % SPLINES]);
    }

    /** A signal that does not vary beyond rounding gives constant columns, which the fit then finds to be aliased. */
    private double position(double u) {
        return high - low > 1e-9 ? (u - low) / (high - low) : 0.5;
    }

    private static double[] margin(double position) {
        double[] weights = new double[4];
        double[] all = new double[SPLINES];
        int first = splines(position, weights);
        System.arraycopy(weights, 0, all, first, weights.length);
        return Vectors.times(EIGENVECTORS, all);
    }

    /** Fills in the four splines that are not zero at a position from 0 to 1, and returns the index of the first. */
    private static int splines(double position, double[] weights) {
        double x = position * INTERVALS;
        int first = (int) Stats.clamp(Math.floor(x), 0, INTERVALS - 1);
        double t = Stats.clamp(x - first, 0, 1);
        double s = 1 - t;
        double beyond = x - first - t;
        weights[0] = s * s * s / 6 - beyond * s * s / 2;
        weights[1] = (3 * t * t * t - 6 * t * t + 4) / 6 + beyond * (3 * t * t - 4 * t) / 2;
        weights[2] = (3 * s * s * s - 6 * s * s + 4) / 6 - beyond * (3 * s * s - 4 * s) / 2;
        weights[3] = t * t * t / 6 + beyond * t * t / 2;
        return first;
    }

    /** Constant, linear, then by rising eigenvalue, each with a positive last element. Stored coefficients rely on this order. */
    private static double[][] eigenvectors() {
        DMatrixRMaj differences = new DMatrixRMaj(SPLINES - 2, SPLINES);
        for (int i = 0; i < SPLINES - 2; i++) {
            differences.set(i, i, 1);
            differences.set(i, i + 1, -2);
            differences.set(i, i + 2, 1);
        }
        Eigen eigen = Eigen.of(
                CommonOps_DDRM.multTransA(differences, differences, null).get2DData());
        double[][] vectors = eigen.vectors();
        vectors[0] = Vectors.of(SPLINES, k -> 1 / Math.sqrt(SPLINES));
        vectors[1] = Vectors.of(SPLINES, k -> (k - 3) / Math.sqrt(28));
        for (int i = 2; i < SPLINES; i++) {
            EIGENVALUES[i] = eigen.values()[i];
            vectors[i] = Vectors.scaled(vectors[i], Math.signum(vectors[i][SPLINES - 1]));
        }
        return vectors;
    }
}
