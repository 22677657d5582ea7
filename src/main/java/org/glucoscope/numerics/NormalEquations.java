package org.glucoscope.numerics;

/** A sum of squared residuals at one point, with the Gauss-Newton system for a step from there. */
public final class NormalEquations {
    /** The lower triangle of J'J, row after row. */
    private final double[] lower;

    private final double[] gradient;
    private double cost;

    public NormalEquations(int parameters) {
        lower = new double[parameters * (parameters + 1) / 2];
        gradient = new double[parameters];
    }

    /** Adds weight x residual^2, given the residual's derivatives by the parameters. */
    public void add(double residual, double[] derivatives, double weight) {
        cost += weight * residual * residual;
        for (int i = 0; i < gradient.length; i++) {
            double weighted = weight * derivatives[i];
            gradient[i] += weighted * residual;
            for (int j = 0, row = i * (i + 1) / 2; j <= i; j++) {
                lower[row + j] += weighted * derivatives[j];
            }
        }
    }

    /** Adds a normal prior on one parameter, which lies {@code deviation} from its mean. */
    public void addPrior(int parameter, double deviation, double sd) {
        double precision = 1 / (sd * sd);
        cost += precision * deviation * deviation;
        gradient[parameter] += precision * deviation;
        lower[parameter * (parameter + 3) / 2] += precision;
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
        double[][] matrix = new double[gradient.length][gradient.length];
        for (int i = 0, at = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++, at++) {
                matrix[i][j] = lower[at];
                matrix[j][i] = lower[at];
            }
        }
        return matrix;
    }

    /** J'r, half the gradient of the cost. */
    public double[] gradient() {
        return gradient;
    }
}
