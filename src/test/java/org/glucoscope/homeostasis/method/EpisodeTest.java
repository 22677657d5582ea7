package org.glucoscope.homeostasis.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertValue;

import java.util.Arrays;
import java.util.List;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EpisodeTest {
    @Test
    void aSineWaveHasAPeakFromEachMinimumToTheNext() {
        List<Episode> episodes = EpisodeFinder.find(sine(30), EpisodeRules.DEFAULT);
        // The period is 48 readings, with maxima at 12, 60, ... and minima at 36, 84, ...
        assertThat(episodes)
                .extracting(Episode::kind, Episode::span)
                .startsWith(tuple(EpisodeKind.TROUGH, new Span(12, 61)), tuple(EpisodeKind.PEAK, new Span(36, 85)));
        assertThat(episodes.get(1).setPoint()).isCloseTo(90 / 18.016, within(1e-9));
        assertThat(episodes).hasSize(10).noneMatch(Episode::multimodal);
        Episode inflections = EpisodeFinder.find(
                        sine(30), new EpisodeRules(15, 1, 0.5, 6, EpisodeRules.Ends.INFLECTIONS))
                .get(1);
        assertThat(inflections.span().from()).isBetween(47, 48);
        assertThat(inflections.span().last()).isBetween(72, 73);
    }

    @Test
    void thresholdsApplyToTheSmoothedCurve() {
        // Smoothing scales a 4 h wave by 0.926, so its swing reaches 1 mmol/L at an amplitude of 9.73 mg/dL and 0.5 at
        // 4.86.
        assertThat(EpisodeFinder.find(sine(9.9), EpisodeRules.DEFAULT))
                .extracting(Episode::kind)
                .contains(EpisodeKind.PEAK);
        assertThat(EpisodeFinder.find(sine(9.6), EpisodeRules.DEFAULT))
                .extracting(Episode::kind)
                .containsOnly(EpisodeKind.TROUGH);
        assertThat(EpisodeFinder.find(sine(4.7), EpisodeRules.DEFAULT)).isEmpty();
        assertThat(EpisodeFinder.find(sine(0), EpisodeRules.DEFAULT)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyReportedErrorIsReproducedByAnotherIntegrator(boolean slowFalls) {
        Trace trace = slowFalls
                ? Samples.trace(
                        15, 192, i -> 18 * (i % 48 < 36 ? 12 - 5.0 * (i % 48) / 36 : 7 + 5.0 * (i % 48 - 36) / 12))
                : Samples.simulated(4, 3);
        assertThat(EpisodeFinder.find(trace, EpisodeRules.DEFAULT))
                .hasSizeGreaterThan(4)
                .allSatisfy(episode -> {
                    EpisodeFit fit = EpisodeFit.of(episode, EpisodePrior.DEFAULT);
                    double first = episode.glucose()[0] - episode.setPoint();
                    double[] exact = Arrays.stream(episode.minutes())
                            .map(t -> episode.setPoint()
                                    + (t == 0
                                            ? first
                                            : SolverTest.adaptive(
                                                    fit.control(), fit.input(), episode.setPoint(), first, t)))
                            .toArray();
                    assertThat(fit.error()).isCloseTo(episode.error(exact), within(2e-4 + 0.005 * fit.error()));
                    assertThat(Math.signum(fit.input().amplitude()))
                            .isEqualTo(episode.kind().sign());
                });
    }

    @Test
    void aNoiselessPeakGivesBackItsInputAndAdmitsThatTheControlIsUnknown() {
        GaussianInput input = new GaussianInput(0.4, 70, 22);
        double[] minutes = Vectors.grid(0, 105, 22);
        double[] glucose = Arrays.stream(minutes)
                .map(t -> 5 + (t == 0 ? 0 : SolverTest.adaptive(Control.MID_RANGE, input, 5, 0, t)))
                .toArray();
        EpisodeFit fit = EpisodeFit.of(
                new Episode(EpisodeKind.PEAK, new Span(0, 22), minutes, glucose, 5, false, false),
                EpisodePrior.DEFAULT);
        assertThat(fit.error()).isLessThan(1e-4);
        assertThat(fit.input().centreMinutes()).isCloseTo(70, within(1.0));
        assertThat(fit.input().amplitude()).isCloseTo(0.4, within(0.02));
        assertThat(Stats.min(fit.posteriorOverPriorSd())).isGreaterThan(0.7);
    }

    @Test
    void theErrorIsThePapersRatioOfSquares() {
        assertValue(
                new Episode(
                                EpisodeKind.PEAK,
                                new Span(0, 3),
                                new double[] {0, 5, 10},
                                new double[] {5, 8, 6},
                                5,
                                false,
                                false)
                        .error(new double[] {5, 6, 7}),
                0.5);
    }

    @Test
    void theGainPerInputDividesByTheAreaOfTheInput() {
        assertValue(
                new EpisodeFit(new Control(0.01, 0.02, 0.04), new GaussianInput(-0.5, 0, 20), 0, new double[3])
                        .gainPerInput(),
                0.003 / Math.sqrt(2 * Math.PI));
    }

    @Test
    void theFirstGuessHasTheMomentsOfTheTrueInput() {
        GaussianInput input = new GaussianInput(0.3, 80, 20);
        Control control = new Control(0.006, 0.01, 0.035);
        double[] minutes = Vectors.grid(0, 200, 101);
        double[] glucose =
                Vectors.of(101, i -> 5 + (i == 0 ? 0 : SolverTest.adaptive(control, input, 5, 0, minutes[i])));
        GaussianInput guess = InputGuess.of(
                new Episode(EpisodeKind.PEAK, new Span(0, 101), minutes, glucose, 2, false, false), control, 5);
        assertThat(new double[] {guess.amplitude() / 0.3, guess.centreMinutes() / 80, guess.widthMinutes() / 20})
                .containsExactly(new double[] {1, 1, 1}, within(0.01));
    }

    @Test
    void aSecondTopIsNoticed() {
        Trace twin = Samples.trace(
                5,
                80,
                i -> 100
                        + 5 * Math.cos(i * Math.PI / 20)
                        + 90 * (Math.exp(-Math.pow(i - 37, 2) / 6) + Math.exp(-Math.pow(i - 43, 2) / 6)));
        assertThat(EpisodeFinder.find(twin, EpisodeRules.DEFAULT))
                .extracting(Episode::multimodal, Episode::clipped)
                .containsExactly(tuple(true, false));
    }

    @Test
    void readingsAtTheSensorsLimitAreNoticed() {
        assertThat(EpisodeFinder.find(
                                Samples.trace(5, 200, i -> Math.min(400, 280 + 150 * Math.sin(i / 8.0))),
                                EpisodeRules.DEFAULT)
                        .get(1)
                        .clipped())
                .isTrue();
    }

    static Trace sine(double amplitude) {
        return Samples.trace(5, 288, i -> 120 + amplitude * Math.sin(2 * Math.PI * i / 48));
    }

    @Test
    void anotherOptimiserFindsNoBetterFit() {
        assertThat(EpisodeFinder.find(Samples.simulated(4, 2), EpisodeRules.DEFAULT))
                .isNotEmpty()
                .allSatisfy(episode -> assertThat(
                                EpisodeFit.of(episode, EpisodePrior.DEFAULT).error())
                        .isLessThan(1.01 * EpisodeProblem.errorByHipparchus(episode)));
    }
}
