package org.glucoscope.homeostasis.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertNumbers;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.Arrays;
import java.util.List;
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

    @Test
    void aFocusHasItsPeriodAndHalfLife() {
        Dynamics focus = Dynamics.of(new Control(0.01, 0.02, 0.04), 5, Control.BASAL_RATE);
        assertValue(focus.periodMinutes(), 2 * Math.PI / Math.sqrt(0.003975));
        assertValue(focus.halfLifeMinutes(), Math.log(2) / 0.045);
    }

    @Test
    void belowTheSetPointTheEquilibriumIsLinearInTheInput() {
        Dynamics low = Dynamics.of(new Control(0.01, 0.02, 0.04), 5, -0.1497);
        assertValues(
                new double[] {low.netInput(), low.equilibriumExcess(), low.equilibriumControl()}, -0.15, -1, -0.03);
    }

    @Test
    void theEdgeOfTheRegionIsWhereTheLyapunovFunctionEqualsTheBound() {
        Control control = new Control(0.01, 0.02, 0.04);
        TrappingRegion region = TrappingRegion.of(control, 5, new GaussianInput(0.1503, 0, 1));
        assertValue(region.bound(), TrappingRegion.of(control, 5, 0.15, 0.15).bound());
        assertValues(Vectors.pick(region.excess(), new int[] {0, 40, 80}), -5, region.bound(), -5);
        assertThat(Vectors.of(
                        81,
                        i -> TrappingRegion.lyapunov(
                                control, 5, region.excess()[i], region.control()[i] - 0.01 * region.excess()[i])))
                .containsOnly(new double[] {region.bound()}, within(1e-9));
        assertValue(TrappingRegion.lyapunov(control, 5, -2, 0.04), 1 - 2 + 0.4);
    }

    @Test
    void aPathSettlesAtTheEquilibriumsControl() {
        List<SimulatedPoint> path =
                SimulatedPoint.path(new Control(0.02, 0.03, 0.04), new GaussianInput(0.3003, 0, 1e12), 5, 7, 1000);
        assertNumbers(path.get(0), 0, 7, 0.04, 0.3003);
        assertNumbers(path.get(1000), 1000, 6, 0.05, 0.3003);
    }

    @Test
    void eachComparatorHasTheRatesThatItStates() {
        double[] k = {2, 3, 5, 7};
        assertValues(ComparatorModel.HOMEOSTASIS.rates(k, 5, 2, 0.5, 4), -31.5003, 27.5, 0);
        assertValues(ComparatorModel.ACKERMAN.rates(k, 5, 2, 0.5, 4), -4.5, 3.5, 0);
        assertValues(ComparatorModel.BERGMAN.rates(k, 5, 2, 0.5, 4), -7.5, 10.5, 50);
        assertValues(ComparatorModel.PALUMBO.rates(k, 5, 2, 0.5, 4), -31.5003, 17.5, 10);
    }
}
