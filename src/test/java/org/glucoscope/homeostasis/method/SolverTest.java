package org.glucoscope.homeostasis.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;

class SolverTest {
    @Property(tries = 150, seed = "1")
    void agreesWithAnAdaptiveIntegrator(@ForAll long seed) {
        Random random = new Random(seed);
        Control control = randomControl(random);
        GaussianInput input = new GaussianInput(
                (random.nextDouble() - 0.3) * 0.4, 20 + 80 * random.nextDouble(), 5 + 40 * random.nextDouble());
        double[] minutes = Vectors.grid(15, 240, 16);
        double[] exact = Arrays.stream(minutes)
                .map(end -> 5 + adaptive(control, input, 5, 0.3, end))
                .toArray();
        assertThat(new Solver(control, input, 5, 5.3, 0).glucoseAt(minutes))
                .containsExactly(exact, within(0.01 * (Stats.max(exact) - Stats.min(exact)) + 0.002));
    }

    @Test
    void agreesWithTheExactSolutionOfTheLinearCase() {
        // Below the set point and with A2 = 0, de/dt = -A3 - A1 s e.
        double rate = 0.01 * 5;
        double rest = -Control.BASAL_RATE / rate;
        assertThat(new Solver(new Control(0.01, 0, 0.04), new GaussianInput(0, 0, 10), 5, 4, 0)
                        .glucoseAt(new double[] {60})[0])
                .isCloseTo(5 + rest + (-1 - rest) * Math.exp(-rate * 60), within(1e-5));
    }

    @Test
    void theDerivativesAreThoseOfTheSolution() {
        double[] point = {-4.5, -4.2, -3.2, -1.5, 40, 3, 5, 5.4, 0.002};
        double[] derivatives = new double[Solver.ALL];
        solve(point).derivatives(derivatives);
        for (int parameter = 0; parameter < Solver.ALL; parameter++) {
            double[] moved = point.clone();
            moved[parameter] += 1e-7;
            assertThat(derivatives[parameter])
                    .as("parameter %d", parameter)
                    .isCloseTo((solve(moved).glucose() - solve(point).glucose()) / 1e-7, within(1e-4));
        }
    }

    static Control randomControl(Random random) {
        return new Control(
                0.0164 * Math.exp(0.7 * random.nextGaussian()),
                0.0231 * Math.exp(0.7 * random.nextGaussian()),
                0.041 * Math.exp(0.5 * random.nextGaussian()));
    }

    /** The excess at a time, from the paper's own form of the system in u and e (equations 5 and 6). */
    static double adaptive(Control control, GaussianInput input, double setPoint, double firstExcess, double minutes) {
        OrdinaryDifferentialEquation equation = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 2;
            }

            @Override
            public double[] computeDerivatives(double t, double[] y) {
                double f = -0.0003 - y[0] * Math.max(y[1] + setPoint, setPoint) + input.at(t);
                return new double[] {
                    -control.lambda() * y[0]
                            + control.a1() * f
                            + control.lambda() * (control.a1() + control.a2()) * y[1],
                    f
                };
            }
        };
        return new DormandPrince853Integrator(1e-9, 2, 1e-9, 1e-9)
                .integrate(equation, new ODEState(0, new double[] {control.a1() * firstExcess, firstExcess}), minutes)
                .getPrimaryState()[1];
    }

    private static Solver solve(double[] p) {
        Solver solver = new Solver(
                Control.ofLogs(p),
                new GaussianInput(Math.exp(p[3]), p[4], Math.exp(p[5])),
                p[6],
                p[7],
                p[8],
                Solver.ALL);
        solver.advanceTo(70);
        return solver;
    }
}
