package org.glucoscope.homeostasis.method;

import java.util.stream.IntStream;
import org.glucoscope.numerics.LevenbergMarquardt;
import org.glucoscope.numerics.NormalEquations;
import org.glucoscope.numerics.SearchSpace;
import org.glucoscope.numerics.Vectors;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;

/** Fits any of the models to a peak in the same way: the same readings, start, Gaussian input and very weak prior. */
public final class ComparatorFit {
    private static final double STEP_MINUTES = 2.5;
    private static final double PRIOR_LOG_SD = 3;
    /** The constants stay within this many logarithms above their typical values, which keeps the fixed step stable. */
    private static final double HEADROOM = 2;

    private static final double NUDGE = 1e-6;
    private static final Control TYPICAL = new Control(0.008, 0.005, 0.04);

    /** The places of a model's log constants, around those that {@link Solver} gives the input. */
    private static final int[] CONSTANTS = {0, 1, 2, 6};

    private record Equation(ComparatorModel model, double[] constants, double setPoint, GaussianInput input)
            implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 3;
        }

        @Override
        public double[] computeDerivatives(double minutes, double[] state) {
            double[] rates = model.rates(constants, setPoint, state[0], state[1], state[2]);
            rates[0] += input.at(minutes);
            return rates;
        }
    }

    private ComparatorFit() {}

    /** The paper's error E at the best fit. */
    public static double error(ComparatorModel model, Episode peak) {
        return peak.error(curve(model, peak));
    }

    /** Glucose at the reading times, at the best fit. */
    public static double[] curve(ComparatorModel model, Episode peak) {
        double[] typical = model.typicalLogs();
        SearchSpace space = InputGuess.around(InputGuess.of(peak, TYPICAL, peak.setPoint()), peak, typical.length + 3);
        IntStream.range(0, typical.length)
                .forEach(k -> space.with(CONSTANTS[k], typical[k], typical[k] - 8, typical[k] + HEADROOM));
        return solve(
                model,
                peak,
                LevenbergMarquardt.minimise(point -> equations(model, peak, point), space, 1e-3)
                        .point());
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
            equations.addPrior(CONSTANTS[j], point[CONSTANTS[j]] - typical[j], PRIOR_LOG_SD);
        }
        return equations;
    }

    /** Glucose at the reading times. */
    static double[] solve(ComparatorModel model, Episode peak, double[] point) {
        Equation equation = new Equation(
                model,
                Vectors.of(model.parameters(), k -> Math.exp(point[CONSTANTS[k]])),
                peak.setPoint(),
                InputGuess.input(peak, point));
        ClassicalRungeKuttaIntegrator integrator = new ClassicalRungeKuttaIntegrator(STEP_MINUTES);
        double[] state = {peak.glucose()[0] - equation.setPoint(), 0, 0};
        double[] glucose = peak.glucose().clone();
        for (int i = 1; i < glucose.length; i++) {
            int steps = (int) Math.ceil((peak.minutes()[i] - peak.minutes()[i - 1]) / STEP_MINUTES - 0.1);
            double[] times = Vectors.grid(peak.minutes()[i - 1], peak.minutes()[i], steps + 1);
            for (int step = 0; step < steps; step++) {
                state = integrator.singleStep(equation, times[step], state, times[step + 1]);
            }
            glucose[i] = equation.setPoint() + state[0];
        }
        return glucose;
    }
}
