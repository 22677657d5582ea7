package org.glucoscope.homeostasis.method;

import java.util.stream.IntStream;
import org.glucoscope.numerics.LevenbergMarquardt;
import org.glucoscope.numerics.NormalEquations;
import org.glucoscope.numerics.Vectors;

/** Fits any of the models to a peak in the same way: the same readings, start, Gaussian input and very weak prior. */
public final class ComparatorFit {
    private static final double STEP_MINUTES = 2.5;
    private static final double PRIOR_LOG_SD = 3;
    /** The constants stay within this many logarithms above their typical values, which keeps the fixed step stable. */
    private static final double HEADROOM = 2;

    private static final double NUDGE = 1e-6;

    private ComparatorFit() {}

    /** The paper's error E at the best fit. */
    public static double error(ComparatorModel model, Episode peak) {
        double[] typical = model.typicalLogs();
        int count = typical.length;
        double[] start = Vectors.concat(typical, InputGuess.of(peak, new Control(0.008, 0.005, 0.04), peak.setPoint()));
        double[] lowest = Vectors.concat(
                Vectors.of(count, i -> typical[i] - 8),
                new double[] {-9, -peak.duration() / 2, Math.log(InputGuess.NARROWEST_MINUTES)});
        double[] highest = Vectors.concat(
                Vectors.of(count, i -> typical[i] + HEADROOM),
                new double[] {2.5, 1.5 * peak.duration(), Math.log(2 * peak.duration())});
        return peak.error(solve(
                model,
                peak,
                LevenbergMarquardt.minimise(point -> equations(model, peak, point), start, lowest, highest, 1e-3)
                        .point()));
    }

    private static NormalEquations equations(ComparatorModel model, Episode peak, double[] point) {
        double[] glucose = solve(model, peak, point);
        double[][] nudged = IntStream.range(0, point.length)
                .mapToObj(j -> solve(model, peak, Vectors.of(point.length, k -> point[k] + (k == j ? NUDGE : 0))))
                .toArray(double[][]::new);
        NormalEquations equations = new NormalEquations(point.length);
        IntStream.range(0, glucose.length)
                .forEach(i -> equations.add(
                        glucose[i] - peak.glucose()[i],
                        Vectors.of(point.length, j -> (nudged[j][i] - glucose[i]) / NUDGE),
                        EpisodePrior.DEFAULT.weight(peak)));
        double[] typical = model.typicalLogs();
        for (int j = 0; j < typical.length; j++) {
            equations.addPrior(j, point[j] - typical[j], PRIOR_LOG_SD);
        }
        return equations;
    }

    /** Glucose at the reading times, by the classical Runge-Kutta method. */
    static double[] solve(ComparatorModel model, Episode peak, double[] point) {
        int count = model.parameters();
        double[] constants = Vectors.of(count, i -> Math.exp(point[i]));
        GaussianInput input = new GaussianInput(Math.exp(point[count]), point[count + 1], Math.exp(point[count + 2]));
        double setPoint = peak.setPoint();
        double[] state = {peak.glucose()[0] - setPoint, 0, 0};
        double[] glucose = peak.glucose().clone();
        for (int i = 1; i < glucose.length; i++) {
            int steps = (int) Math.ceil((peak.minutes()[i] - peak.minutes()[i - 1]) / STEP_MINUTES - 0.1);
            double h = (peak.minutes()[i] - peak.minutes()[i - 1]) / steps;
            for (int step = 0; step < steps; step++) {
                double[] slope = new double[3];
                double[] next = state.clone();
                for (int stage = 0; stage < 4; stage++) {
                    double offset = h * Solver.STAGE_OFFSETS[stage];
                    slope = model.rates(
                            constants,
                            setPoint,
                            state[0] + offset * slope[0],
                            state[1] + offset * slope[1],
                            state[2] + offset * slope[2]);
                    slope[0] += input.at(peak.minutes()[i - 1] + step * h + offset);
                    Vectors.addScaled(next, h * Solver.STAGE_WEIGHTS[stage], slope);
                }
                state = next;
            }
            glucose[i] = setPoint + state[0];
        }
        return glucose;
    }
}
