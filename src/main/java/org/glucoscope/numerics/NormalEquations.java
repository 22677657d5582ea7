package org.glucoscope.numerics;

import java.util.Arrays;

/** A sum of squared residuals at one point, with the Gauss-Newton system for a step from there. */
public final class NormalEquations {
    private final int size;
    /** The lower triangle of J'J, row after row, and then J'r. */
    private final double[] sums;

    /** The residuals that are not yet in the sums, each after its derivatives. Four at a time save most of the loads and stores. */
    private final double[][] waiting;

    private final double[] weights = new double[4];
    private int waitingCount;
    private double cost;

    public NormalEquations(int parameters) {
        size = parameters;
        sums = new double[start(parameters + 1)];
        waiting =
                new double[][] {new double[size + 1], new double[size + 1], new double[size + 1], new double[size + 1]};
    }

    /** Adds weight x residual^2, given the residual's derivatives by the parameters. */
    public void add(double residual, double[] derivatives, double weight) {
        cost += weight * residual * residual;
        System.arraycopy(derivatives, 0, waiting[waitingCount], 0, size);
        waiting[waitingCount][size] = residual;
        weights[waitingCount++] = weight;
        if (waitingCount == waiting.length) {
            flush();
        }
    }

    /** Adds a normal prior on one parameter, which lies {@code deviation} from its mean. */
    public void addPrior(int parameter, double deviation, double sd) {
        double precision = 1 / (sd * sd);
        cost += precision * deviation * deviation;
        sums[start(size) + parameter] += precision * deviation;
        sums[start(parameter) + parameter] += precision;
    }

    /** Corrects the cost, for a loss that is only locally a weighted square. */
    public void addCost(double more) {
        cost += more;
    }

    /** Infinite where the model broke down. */
    public double cost() {
        return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
    }

    /** J'J, which is the posterior precision when the residuals are in units of their SD. */
    public double[][] matrix() {
        flush();
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = sums[start(i) + j];
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    /** J'r, half the gradient of the cost. */
    public double[] gradient() {
        flush();
        return Arrays.copyOfRange(sums, start(size), start(size) + size);
    }

    /** Solves for the step with each diagonal element raised by a share of itself. Zero if that system is not positive definite. */
    double[] step(double[] shares) {
        flush();
        // Factorising the last row along with the others does the forward substitution.
        double[] factor = sums.clone();
        double[] perPivot = new double[size];
        for (int i = 0; i <= size; i++) {
            for (int j = 0, row = start(i); j <= i && j < size; j++) {
                double sum = factor[row + j] + (i == j ? shares[i] * (factor[row + j] + 1e-12) : 0);
                for (int k = 0, above = start(j); k < j; k++) {
                    sum -= factor[row + k] * factor[above + k];
                }
                if (i == j) {
                    if (!(sum > 0) || Double.isInfinite(sum)) {
                        return new double[size];
                    }
                    perPivot[j] = 1 / Math.sqrt(sum);
                }
                factor[row + j] = sum * perPivot[j];
            }
        }
        double[] step = Arrays.copyOfRange(factor, start(size), start(size) + size);
        for (int i = size - 1; i >= 0; i--) {
            step[i] *= perPivot[i];
            for (int k = 0; k < i; k++) {
                step[k] -= factor[start(i) + k] * step[i];
            }
        }
        return step;
    }

    private void flush() {
        if (waitingCount == 0) {
            return;
        }
        Arrays.fill(weights, waitingCount, weights.length, 0);
        waitingCount = 0;
        double[] a = waiting[0];
        double[] b = waiting[1];
        double[] c = waiting[2];
        double[] d = waiting[3];
        for (int i = 0; i <= size; i++) {
            double byA = weights[0] * a[i];
            double byB = weights[1] * b[i];
            double byC = weights[2] * c[i];
            double byD = weights[3] * d[i];
            for (int j = 0, row = start(i); j <= i; j++) {
                sums[row + j] += byA * a[j] + byB * b[j] + (byC * c[j] + byD * d[j]);
            }
        }
    }

    private static int start(int row) {
        return row * (row + 1) / 2;
    }
}
