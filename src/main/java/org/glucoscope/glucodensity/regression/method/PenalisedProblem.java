package org.glucoscope.glucodensity.regression.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.glucoscope.numerics.Cholesky;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/**
 * Weighted least squares with unpenalised columns X and, for each signal, 40 columns Z under two diagonal penalties.
 * With X projected out, the penalised coefficients solve (Z'Z + D) b = Z'y, which has one solution however few rows there are.
 *
 * <p>Smoothing parameters are given as logarithms, two for each signal, relative to the size of that signal's columns.
 */
final class PenalisedProblem {
    static final int BLOCK = TensorBasis.COLUMNS - TensorBasis.UNPENALISED;

    /** The solution at given smoothing parameters. {@code penalised} is the residual sum of squares plus the penalty. */
    record Solution(double[][] shares, double[] penalty, Cholesky factor, double[] coefficients, double penalised) {
        double rss() {
            double rss = penalised;
            for (int k = 0; k < penalty.length; k++) {
                rss -= penalty[k] * coefficients[k] * coefficients[k];
            }
            return rss;
        }
    }

    private final int rows;
    private final Projection projection;
    private final double[] outcomeOnX;
    private final double[][] penalisedOnX;
    private final double[][] gram;
    private final double[] right;
    private final double total;
    private final double[] scales;

    /** The arrays are columns, already multiplied by the roots of the weights, or any with the same inner products. {@code z} and {@code y} are overwritten. */
    PenalisedProblem(double[][] x, double[][] z, double[] y, int rows) {
        this.rows = rows;
        projection = new Projection(x);
        outcomeOnX = projection.remove(y);
        penalisedOnX = Arrays.stream(z).map(projection::remove).toArray(double[][]::new);
        gram = Vectors.gram(z);
        right = Vectors.times(z, y);
        total = Vectors.dot(y, y);
        scales = Vectors.of(
                z.length / BLOCK,
                signal -> 1e-20 + Stats.mean(Vectors.of(BLOCK, k -> gram[signal * BLOCK + k][signal * BLOCK + k])));
    }

    int smoothingParameters() {
        return 2 * scales.length;
    }

    /** The degrees of freedom that the unpenalised columns leave. */
    int freedom() {
        return rows - projection.rank();
    }

    int rows() {
        return rows;
    }

    List<Integer> aliased() {
        return projection.aliased();
    }

    /** The first column that a smoothing parameter acts on. */
    static int offset(int parameter) {
        return parameter / 2 * BLOCK;
    }

    Optional<Solution> solve(double[] logSmoothing) {
        double[][] shares = new double[logSmoothing.length][];
        double[] penalty = new double[gram.length];
        for (int j = 0; j < shares.length; j++) {
            double lambda = scales[j / 2] * Math.exp(logSmoothing[j]);
            IntToDoubleFunction weight = j % 2 == 0 ? TensorBasis::penaltyInU : TensorBasis::penaltyInP;
            shares[j] = Vectors.of(BLOCK, k -> lambda * weight.applyAsDouble(k + TensorBasis.UNPENALISED));
            for (int k = 0; k < BLOCK; k++) {
                penalty[offset(j) + k] += shares[j][k];
            }
        }
        return Cholesky.of(gram, penalty).map(factor -> {
            double[] coefficients = factor.solve(right);
            // An outcome that the covariates fit exactly leaves only rounding, whose logarithm must still exist.
            return new Solution(
                    shares,
                    penalty,
                    factor,
                    coefficients,
                    Math.max(total - Vectors.dot(coefficients, right), 1e-14 * total + 1e-300));
        });
    }

    /** The effective degrees of freedom of some penalised columns. */
    static double edf(Solution solution, double[][] inverse, int from, int to) {
        double edf = 0;
        for (int k = from; k < to; k++) {
            edf += 1 - solution.penalty()[k] * inverse[k][k];
        }
        return edf;
    }

    /** The coefficients of X, then of Z. */
    double[] coefficients(Solution solution) {
        double[] unpenalised = outcomeOnX.clone();
        for (int k = 0; k < penalisedOnX.length; k++) {
            Vectors.addScaled(unpenalised, -solution.coefficients()[k], penalisedOnX[k]);
        }
        return Vectors.concat(unpenalised, solution.coefficients());
    }

    /** The inverse of the whole penalised normal matrix, by blocks. Times the scale, it is the Bayesian covariance. */
    double[][] covariance(double[][] inverse) {
        int m = outcomeOnX.length;
        double[][] onX = Vectors.transpose(penalisedOnX);
        double[][] covariance = new double[m + inverse.length][m + inverse.length];
        double[][] unpenalised = projection.inverseGram();
        for (int i = 0; i < m; i++) {
            System.arraycopy(unpenalised[i], 0, covariance[i], 0, m);
            if (inverse.length > 0) {
                double[] cross = Vectors.times(inverse, onX[i]);
                for (int j = 0; j < m; j++) {
                    covariance[i][j] += Vectors.dot(cross, onX[j]);
                }
                for (int k = 0; k < cross.length; k++) {
                    covariance[i][m + k] = -cross[k];
                    covariance[m + k][i] = -cross[k];
                }
            }
        }
        for (int k = 0; k < inverse.length; k++) {
            System.arraycopy(inverse[k], 0, covariance[m + k], m, inverse.length);
        }
        return covariance;
    }
}
