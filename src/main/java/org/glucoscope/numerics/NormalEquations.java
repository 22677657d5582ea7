package org.glucoscope.numerics;

/** A sum of squared residuals at one point, with the Gauss-Newton system for a step from there. */
public final class NormalEquations {
    private final double[][] matrix;
    private final double[] gradient;
    private double cost;

    public NormalEquations(int parameters) {
        matrix = new double[parameters][parameters];
        gradient = new double[parameters];
    }

    /** Adds weight x residual^2, given the residual's derivatives by the parameters. */
    public void add(double residual, double[] derivatives, double weight) {
        cost += weight * residual * residual;
        for (int i = 0; i < gradient.length; i++) {
            double weighted = weight * derivatives[i];
            gradient[i] += weighted * residual;
            Vectors.addScaled(matrix[i], weighted, derivatives);
        }
    }

    /** Adds a normal prior on one parameter, which lies {@code deviation} from its mean. */
    public void addPrior(int parameter, double deviation, double sd) {
        double precision = 1 / (sd * sd);
        cost += precision * deviation * deviation;
        gradient[parameter] += precision * deviation;
        matrix[parameter][parameter] += precision;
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
        return matrix;
    }

    /** J'r, half the gradient of the cost. */
    public double[] gradient() {
        return gradient;
    }
}
