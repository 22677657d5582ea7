package org.glucoscope.homeostasis.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DynamicsTest {
    @Test
    void theBoundAtMidRangeParameters() {
        // Equation 13 by hand for G = 0.15, and L at the corner for G = -0.15.
        Control middle = new Control(0.01637, 0.023135, 0.04119);
        assertThat(TrappingRegion.of(middle, 4.95, 0.15, 0.15).bound()).isCloseTo(13.41516, within(1e-5));
        assertThat(TrappingRegion.of(middle, 4.95, -0.15, -0.15).bound()).isCloseTo(7.73141, within(1e-5));
    }

    @Property(tries = 100, seed = "1")
    void longTrajectoriesEndInsideTheRegionAndAtTheEquilibrium(@ForAll long seed) {
        Random random = new Random(seed);
        Control control = SolverTest.randomControl(random);
        double input = random.nextDouble() * 0.2 - 0.03;
        Dynamics dynamics = Dynamics.of(control, 5, input);
        Solver solver = new Solver(
                control,
                new GaussianInput(input, 0, 1e9),
                5,
                1 + 40 * random.nextDouble(),
                0.2 * random.nextGaussian());
        solver.advanceTo(6000);
        assertThat(TrappingRegion.lyapunov(control, 5, solver.glucose() - 5, solver.v()))
                .isLessThan(dynamics.trappingRegion().bound());
        assertThat(solver.glucose() - 5).isCloseTo(dynamics.equilibriumExcess(), within(1e-4));
    }

    @Property(tries = 60, seed = "1")
    void aPathThatStartsInsideNeverLeaves(@ForAll long seed) {
        Random random = new Random(seed);
        Control control = SolverTest.randomControl(random);
        GaussianInput input = new GaussianInput(random.nextDouble() - 0.05, 100, 5 + 60 * random.nextDouble());
        TrappingRegion region = TrappingRegion.of(control, 5, input);
        int edge = 20 + random.nextInt(41);
        Solver solver = new Solver(
                control,
                input,
                5,
                5 + region.excess()[edge],
                region.control()[edge] - control.a1() * region.excess()[edge]);
        for (int minute = 1; minute < 600 && solver.glucose() > 0; minute++) {
            assertThat(TrappingRegion.lyapunov(control, 5, solver.glucose() - 5, solver.v()))
                    .isLessThanOrEqualTo(region.bound() * (1 + 1e-9));
            solver.advanceTo(minute);
        }
    }

    @Test
    void eigenvaluesMatchHandCalculation() {
        // At rest the Jacobian is [[-0.05, -5], [0.0008, -0.04]], with trace -0.09 and determinant 0.006.
        Dynamics focus = Dynamics.of(new Control(0.01, 0.02, 0.04), 5, Control.BASAL_RATE);
        assertThat(focus.stability()).isEqualTo(Dynamics.Stability.FOCUS);
        assertThat(focus.eigenvalues().get(0).real()).isCloseTo(-0.045, within(1e-12));
        assertThat(focus.eigenvalues().get(0).imaginary()).isCloseTo(Math.sqrt(0.003975), within(1e-12));
        // With F - A3 = 0.3 the excess is 1, and the Jacobian [[-0.344, -6], [0.00004, -0.04]].
        Dynamics node = Dynamics.of(new Control(0.049, 0.001, 0.04), 5, 0.3003);
        assertThat(node.equilibriumExcess()).isCloseTo(1, within(1e-9));
        assertThat(node.eigenvalues().get(0).real() * node.eigenvalues().get(1).real())
                .isCloseTo(0.014, within(1e-9));
        assertThat(node.stability()).isEqualTo(Dynamics.Stability.NODE);
    }

    @ParameterizedTest
    @EnumSource(ComparatorModel.class)
    void eachComparatorFitsItsOwnCurve(ComparatorModel model) {
        double[] minutes = Vectors.grid(0, 150, 31);
        Episode flat = new Episode(EpisodeKind.PEAK, new Span(0, 31), minutes, Vectors.of(31, i -> 5), 5, false, false);
        double[] constants =
                Arrays.stream(model.typicalLogs()).map(log -> log - 0.5).toArray();
        double[] truth = Vectors.concat(
                Arrays.copyOf(constants, 3),
                new double[] {Math.log(0.2), 100, Math.log(25)},
                Arrays.copyOfRange(constants, 3, constants.length));
        double[] glucose = ComparatorFit.solve(model, flat, truth);
        assertThat(ComparatorFit.error(
                        model, new Episode(EpisodeKind.PEAK, flat.span(), minutes, glucose, 5, false, false)))
                .isLessThan(1e-3);
        if (model == ComparatorModel.HOMEOSTASIS) {
            assertThat(glucose[20] - 5)
                    .isCloseTo(
                            SolverTest.adaptive(Control.ofLogs(truth), new GaussianInput(0.2, 100, 25), 5, 0, 100),
                            within(1e-3));
        }
    }
}
