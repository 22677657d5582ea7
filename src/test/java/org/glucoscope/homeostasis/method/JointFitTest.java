package org.glucoscope.homeostasis.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;

class JointFitTest {
    private static final JointSettings SETTINGS = JointSettings.DEFAULT;
    private static final Control TRUTH = new Control(0.006, 0.01, 0.035);

    /** A meal of the usual width and of 20 mmol/L, from a set point of 5, by another integrator. */
    private static final JointWindow EXACT = new JointWindow(peak(TRUTH), 5);

    @Test
    void exactWindowsGiveBackTheirParameters() {
        JointFit fit = new JointFit(Collections.nCopies(2000, EXACT), SETTINGS);
        assertThat(fit.control().logs()).containsExactly(TRUTH.logs(), within(0.03));
        assertThat(fit.typicalInput()).isCloseTo(20, within(0.4));
        assertThat(fit.setPoint()).isCloseTo(5, within(0.005));
    }

    @Test
    void theShiftIsInPriorSds() {
        JointFit fit = new JointFit(Collections.nCopies(6, EXACT), SETTINGS);
        assertValue(fit.shifts()[2], Math.log(fit.control().lambda() / 0.041) / SETTINGS.priorLogSd());
    }

    @Test
    void aWindowsGradientAndPrecisionAreThoseOfItsCost() {
        double[] truth = Vectors.concat(TRUTH.logs(), new double[] {Math.log(20)});
        WindowFit best = WindowFit.first(EXACT, truth, SETTINGS);
        assertThat(best.cost()).isLessThan(0.01);
        for (int a = 0; a < 4; a++) {
            double[] moved = truth.clone();
            moved[a] += 0.1;
            WindowFit near = best.moved(EXACT, moved, SETTINGS);
            assertThat(near.cost() - best.cost()).isCloseTo(0.01 * best.precision()[a][a], withinPercentage(15));
            assertThat(near.gradient()[a]).isCloseTo(0.1 * best.precision()[a][a], withinPercentage(20));
        }
    }

    @Test
    void oneWrongReadingCostsWhatTheCauchyLossSays() {
        // The last reading is 5 off, which the autoregression scales by 1 / sqrt(1 - exp(-0.5)).
        double[] glucose = EXACT.readings().glucose().clone();
        glucose[60] += 5;
        JointWindow spoilt = new JointWindow(
                new Episode(EpisodeKind.PEAK, new Span(0, 61), EXACT.readings().minutes(), glucose, 5, false, false),
                5);
        assertThat(WindowFit.first(spoilt, Vectors.concat(TRUTH.logs(), new double[] {Math.log(20)}), SETTINGS)
                        .cost())
                .isCloseTo(0.25 / 0.16 * Math.log(1 + 25 / -Math.expm1(-0.5) / 0.25), within(0.05));
    }

    @Test
    void aPeaksWindowRunsFromBeforeItsTopUntilTheNextPeakNears() {
        // Tops at readings 60, 108 and so on, four hours apart. The last has no successor.
        Trace trace = EpisodeTest.sine(30);
        List<JointWindow> windows = JointWindow.of(trace, episodes(trace, EpisodeKind.PEAK), SETTINGS);
        assertThat(windows)
                .extracting(window -> window.readings().span())
                .startsWith(new Span(40, 85))
                .endsWith(new Span(232, 288));
        assertValues(Arrays.copyOf(windows.get(0).readings().minutes(), 2), 0, 5);
        assertThat(windows.get(0).reference()).isCloseTo((120 - 30 * Math.sqrt(0.5)) / 18.016, within(1e-3));
    }

    @Test
    void aTroughsWindowEndsWhereGlucoseIsWellAboveTheSetPoint() {
        // The ceiling is 125.7 mg/dL, which the wave passes 14 readings from its bottom at 36.
        Trace trace = EpisodeTest.sine(30);
        assertThat(JointWindow.of(trace, episodes(trace, EpisodeKind.TROUGH), SETTINGS)
                        .get(0)
                        .readings()
                        .span())
                .isEqualTo(new Span(23, 50));
    }

    private static List<Episode> episodes(Trace trace, EpisodeKind kind) {
        return EpisodeFinder.find(trace, EpisodeRules.DEFAULT).stream()
                .filter(episode -> episode.kind() == kind)
                .toList();
    }

    private static Episode peak(Control control) {
        GaussianInput meal = new GaussianInput(20 / (25 * Math.sqrt(2 * Math.PI)), 80, 25);
        double[] minutes = Vectors.grid(0, 300, 61);
        return new Episode(
                EpisodeKind.PEAK,
                new Span(0, 61),
                minutes,
                Vectors.of(61, i -> 5 + (i == 0 ? 0 : SolverTest.adaptive(control, meal, 5, 0, minutes[i]))),
                5,
                false,
                false);
    }

    @Test
    void aTailOfAbsorptionHidesAStrongerGain() {
        // 1 / 0.004 is 250, of which a tail of 25 minutes at a set point of 5 explains half.
        assertValues(
                DoubleStream.of(0.004, 0.01, 0.1)
                        .map(gain -> JointFit.despiteSlowAbsorption(gain, 5))
                        .toArray(),
                0.008,
                0.07901,
                0.1);
    }

    @Test
    void withoutEvidenceTheBootstrapHasTheSpreadOfThePrior() {
        JointFit fit = new JointFit(
                List.of(new JointWindow(EXACT.readings().over(Samples.trace(5, 90.08, 90.08), new Span(0, 2)), 5)),
                SETTINGS);
        assertThat(fit.posteriorOverPriorSd()).containsOnly(new double[] {1}, within(0.02));
        assertThat(Stats.sd(Vectors.of(
                        fit.bootstrap(), one -> Math.log(one.control().lambda()))))
                .isCloseTo(1.2, within(0.08));
    }

    @Test
    void withAmpleEvidenceTheGainKeepsItsDoubt() {
        JointFit fit = new JointFit(Collections.nCopies(300, EXACT), SETTINGS);
        double[] errors = Vectors.of(
                fit.bootstrap(), one -> Math.log(one.gain() / fit.control().gain()));
        assertThat(Stats.sd(errors)).isBetween(0.15, 0.4);
        assertThat(Stats.mean(errors)).isCloseTo(0, within(0.03));
    }
}
