package org.glucoscope.glucodensity.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.List;
import java.util.Random;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Checks;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.GlucoseUnit;
import org.junit.jupiter.api.Test;

class GeometryTest {
    private static final List<double[]> CURVES = List.of(new double[] {0, 2}, new double[] {3, 6}, new double[] {6, 7});

    @Test
    void theDistanceIsTheRootMeanSquaredGap() {
        assertValues(Wasserstein.distances(CURVES)[0], 0, Math.sqrt(12.5), Math.sqrt(30.5));
    }

    @Test
    void theMeanIsTakenAtEachProbabilityAndTheVarianceAroundIt() {
        assertValues(Wasserstein.mean(CURVES), 3, 5);
        assertValue(Wasserstein.variance(CURVES), (9 + 0.5 + 6.5) / 3);
    }

    @Test
    void aBandHoldsTheQuantilesAcrossSubjects() {
        assertValues(Vectors.concat(Band.across(CURVES, 0.25, 1)), 1.5, 4, 6, 7);
    }

    @Test
    void signalsAreLabelledInTheirUnits() {
        assertThat(Signal.ACCELERATION.label(GlucoseUnit.MMOL_L)).isEqualTo("Acceleration (mmol/L/min²)");
    }

    @Test
    void probabilitiesAreTheMiddlesOfHundredths() {
        assertValues(Vectors.pick(Profile.probabilities(), new int[] {0, 1, 99}), 0.005, 0.015, 0.995);
    }

    @Test
    void aParabolaHasItsOwnAccelerationAwayFromTheEnds() {
        Signals signals = Signals.of(Samples.trace(5, 201, i -> 60 + Math.pow(i - 100, 2) / 40), Smoothing.DEFAULT);
        assertThat(signals.get(Signal.ACCELERATION)[120]).isCloseTo(0.002, within(1e-5));
        assertThat(signals.get(Signal.SPEED)[120]).isCloseTo(0.2, within(1e-4));
    }

    @Test
    void theSplineDampsAWaveAsItsPenaltySays() {
        // A wave of angular frequency w keeps 1 / (1 + h^4 w^4) of its height; here h w is 0.785.
        Signals signals =
                Signals.of(Samples.trace(1, 801, i -> 150 + 50 * Math.cos(i * Math.PI / 40)), Smoothing.DEFAULT);
        assertThat(signals.get(Signal.GLUCOSE)[400]).isCloseTo(150 + 50 / (1 + Math.pow(Math.PI / 4, 4)), within(0.01));
    }

    @Test
    void aDensityHasTheMeanAndCovarianceOfItsPointsPlusItsKernel() {
        Random random = new Random(2);
        double[] x = Vectors.of(64, i -> 10 + 2 * random.nextGaussian());
        double[] y = Vectors.of(64, i -> x[i] / 2 + random.nextGaussian());
        KernelDensity density = KernelDensity.of(new double[][] {x, y}, Vectors.of(64, i -> 5), 100, false);
        // In two dimensions the normal-reference factor is n^(-1/3).
        assertValues(density.bandwidth()[0], Stats.variance(x) / 4, Stats.covariance(x, y) / 4);
        assertValue(density.axes()[0][0], Stats.min(x) - 1.5 * Stats.sd(x));
        assertValue(density.axes()[1][99], Stats.max(y) + 1.5 * Stats.sd(y));
        double[] dx = Vectors.of(10_000, cell -> density.axes()[0][cell / 100] - Stats.mean(x));
        double[] product = Vectors.of(10_000, cell -> dx[cell] * (density.axes()[1][cell % 100] - Stats.mean(y)));
        assertThat(Vectors.dot(dx, density.values()) * density.cellVolume()).isCloseTo(0, within(1e-3));
        assertThat(Vectors.dot(product, density.values()) * density.cellVolume())
                .isCloseTo((63 / 64.0 + 0.25) * Stats.covariance(x, y), withinPercentage(0.5));
    }

    @Test
    void signalsInStepHaveNoJointDensity() {
        Checks.refusal(
                ProblemCode.INSUFFICIENT_DATA,
                () -> KernelDensity.of(new double[][] {{1, 2, 4}, {2, 4, 8}}, new double[] {1, 1, 1}, 16, false));
    }
}
