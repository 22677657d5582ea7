package org.glucoscope.numerics;

import java.util.function.Function;

/**
 * Damped Gauss-Newton steps within bounds. Hipparchus's optimiser is about as fast, but can only clamp its steps, and then stalls at a bound.
 */
public final class LevenbergMarquardt {
    private static final int MOST_STEPS = 100;
    private static final double GREATEST_DAMPING = 1e8;

    /** The best point found, and the normal equations there. */
    public record Optimum(double[] point, NormalEquations equations) {}

    private LevenbergMarquardt() {}

    /** Stops when a step lowers the cost by less than {@code tolerance}. */
    public static Optimum minimise(Function<double[], NormalEquations> problem, SearchSpace space, double tolerance) {
        Optimum best = new Optimum(space.start(), problem.apply(space.start()));
        double damping = 1e-2;
        for (int step = 0; step < MOST_STEPS && damping < GREATEST_DAMPING; step++) {
            double[] point = step(best, damping, space.lowest(), space.highest());
            NormalEquations trial = problem.apply(point);
            double gain = best.equations().cost() - trial.cost();
            if (gain >= 0) {
                best = new Optimum(point, trial);
                if (gain < tolerance && damping <= 1) {
                    break;
                }
                damping /= 5;
            } else {
                damping = Math.max(1e-3, damping * 8);
            }
        }
        return best;
    }

    private static double[] step(Optimum from, double damping, double[] lowest, double[] highest) {
        double[] point = from.point().clone();

        double[] gradient = from.equations().gradient();
        double[] shares = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            // A parameter that presses against its bound is held there, so that the others take a full step.
            boolean held = gradient[i] > 0 ? point[i] <= lowest[i] : point[i] >= highest[i];
            shares[i] = held ? 1e12 : damping;
        }
        double[] change = from.equations().step(shares);
        for (int i = 0; i < point.length; i++) {
            point[i] = Stats.clamp(point[i] - change[i], lowest[i], highest[i]);
        }
        return point;
    }
}
