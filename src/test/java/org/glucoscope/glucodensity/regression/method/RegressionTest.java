package org.glucoscope.glucodensity.regression.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertNumbers;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.StoredJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The expected values are from R 4.2 on the same formula-defined data: lm, glm, and mgcv's gam with an explicit design and paraPen. */
class RegressionTest {
    private static final int N = 120;
    private static final double[] AGE = Vectors.of(N, row -> 50 + 10 * Math.sin(0.7 * (row + 1)));
    private static final double[] NOISE = Vectors.of(N, row -> Math.sin((row + 1.0) * (row + 1)));
    private static final double[] EXCESS = Vectors.of(
            N,
            row -> Arrays.stream(quantiles(row, 0))
                            .map(q -> Math.max(q - 130, 0))
                            .average()
                            .orElseThrow()
                    / 2);
    private static final double[] OUTCOME = Vectors.of(N, row -> 0.05 * AGE[row] + EXCESS[row] + 0.5 * NOISE[row]);

    @Test
    void remlAgreesWithMgcv() {
        Regression model = new RegressionTrainer(Family.GAUSSIAN, Criterion.REML).fit(subjects(N, 1), OUTCOME);
        FitStatistics fit = statistics(model, 1, OUTCOME);
        assertThat(fit.edf()).isCloseTo(7.809264, within(0.02));
        assertThat(fit.adjustedR2()).isCloseTo(0.9114381, within(5e-5));
        assertThat(fit.coefficients().get(1).estimate()).isCloseTo(0.05027197, within(1e-5));
        assertThat(fit.coefficients().get(1).standardError()).isCloseTo(0.004715661, within(1e-5));
        assertThat(subjects(3, 1).stream().mapToDouble(model::predict).toArray())
                .containsExactly(new double[] {4.638855, 3.620194, 3.216779}, within(2e-3));
    }

    @Test
    void gcvIsAtLeastAsLowAsMgcvs() {
        Regression model = new RegressionTrainer(Family.GAUSSIAN, Criterion.GCV).fit(subjects(N, 1), OUTCOME);
        assertThat(statistics(model, 1, OUTCOME).gcvScore()).isBetween(0.13, 0.1434282 * 1.0001);
    }

    @Test
    void withoutSignalsItIsLeastSquares() {
        Regression model = new RegressionTrainer(Family.GAUSSIAN, Criterion.REML).fit(subjects(N, 0), OUTCOME);
        FitStatistics fit = statistics(model, 0, OUTCOME);
        assertThat(fit.coefficients().get(1).pValue()).isCloseTo(0.00097250552, within(1e-9));
        assertThat(fit.logLikelihood()).isCloseTo(-189.22983, within(1e-4));
        Regression.Forecast forecast = model.forecast(new Predictors(new double[] {65}, List.of()), 0.95);
        assertThat(new double[] {forecast.value(), forecast.low(), forecast.high()})
                .containsExactly(new double[] {4.1399636, 1.7498323, 6.5300949}, within(1e-6));
    }

    @Test
    void withoutSignalsABinaryOutcomeIsLogisticRegression() {
        double[] events = Vectors.of(N, row -> NOISE[row] + (AGE[row] - 50) / 15 > 0.3 ? 1 : 0);
        FitStatistics fit = statistics(
                new RegressionTrainer(Family.BINOMIAL, Criterion.REML).fit(subjects(N, 0), events), 0, events);
        Coefficient age = fit.coefficients().get(1);
        assertThat(new double[] {age.estimate(), age.standardError(), age.pValue(), fit.logLikelihood()})
                .containsExactly(new double[] {0.068336129, 0.027224916, 0.0120711183, -78.526518}, within(2e-5));
    }

    @Test
    void aBinaryOutcomeWithASignalIsCloseToMgcv() {
        // mgcv maximises a Laplace approximation and this model a quasi-likelihood, so they need not agree closely.
        double[] events = Vectors.of(N, row -> 1.5 * NOISE[row] + EXCESS[row] > 1.5 ? 1 : 0);
        Regression model = new RegressionTrainer(Family.BINOMIAL, Criterion.REML).fit(subjects(N, 1), events);
        assertThat(subjects(6, 1).stream().mapToDouble(model::predict).toArray())
                .containsExactly(
                        new double[] {0.7297064, 0.1935761, 0.2320992, 0.01257168, 0.0499322, 0.9672565}, within(0.03));
    }

    @Test
    void aSeparatedOutcomeStaysFiniteAndSaysSo() {
        Regression model = new RegressionTrainer(Family.BINOMIAL, Criterion.REML)
                .fit(subjects(N, 0), Vectors.of(N, row -> AGE[row] > 50 ? 1 : 0));
        assertThat(model.separated()).isTrue();
        assertThat(model.coefficients()[1]).isBetween(0.3, 3.0);
    }

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void moreCoefficientsThanSubjectsStillPredictsOthers(Criterion criterion) {
        Regression model =
                new RegressionTrainer(Family.GAUSSIAN, criterion).fit(subjects(50, 3), Arrays.copyOf(OUTCOME, 50));
        assertThat(model.coefficients()).hasSize(128);
        double[] predicted =
                subjects(N, 3).stream().skip(50).mapToDouble(model::predict).toArray();
        assertThat(CrossValidation.r2(Arrays.copyOfRange(OUTCOME, 50, N), predicted))
                .isGreaterThan(0.6);
    }

    @ParameterizedTest
    @CsvSource({"REML,false", "REML,true", "GCV,false", "GCV,true"})
    void theScoresDerivativesMatchFiniteDifferences(Criterion criterion, boolean scaleKnown) {
        List<TensorBasis> bases = List.of(new TensorBasis(30, 200), new TensorBasis(30, 200));
        double[][] columns = Vectors.transpose(subjects(N, 2).stream()
                .map(subject -> Regression.row(bases, subject))
                .toArray(double[][]::new));
        SmoothingScore score = new SmoothingScore(
                new PenalisedProblem(Arrays.copyOf(columns, 6), Arrays.copyOfRange(columns, 6, 86), OUTCOME.clone(), N),
                criterion,
                scaleKnown);
        double[] at = {-2, 1, 0.5, -3};
        SmoothingScore.Slope slope = score.slope(score.evaluate(at).orElseThrow());
        for (int j = 0; j < at.length; j++) {
            int moved = j;
            SmoothingScore.Evaluation up = score.evaluate(Vectors.of(4, l -> at[l] + (l == moved ? 1e-4 : 0)))
                    .orElseThrow();
            SmoothingScore.Evaluation down = score.evaluate(Vectors.of(4, l -> at[l] - (l == moved ? 1e-4 : 0)))
                    .orElseThrow();
            assertThat(slope.gradient()[j]).isCloseTo((up.value() - down.value()) / 2e-4, within(1e-5));
            if (criterion == Criterion.REML) {
                assertThat(slope.hessian()[j])
                        .containsExactly(
                                Vectors.of(
                                        4,
                                        l -> (score.slope(up).gradient()[l]
                                                        - score.slope(down).gradient()[l])
                                                / 2e-4),
                                within(1e-5));
            }
        }
    }

    @Test
    void beyondTheTrainingRangeTheSurfaceContinuesItsTangent() {
        TensorBasis basis = new TensorBasis(50, 150);
        double[] edge = basis.at(150, 0.3);
        double[] inside = basis.at(150 - 1e-5, 0.3);
        assertThat(basis.at(190, 0.3))
                .containsExactly(
                        Vectors.of(edge.length, k -> edge[k] + 40 * (edge[k] - inside[k]) / 1e-5), within(1e-5));
    }

    @Test
    void aReloadedModelPredictsIdentically() {
        Regression model = new RegressionTrainer(Family.GAUSSIAN, Criterion.REML).fit(subjects(N, 2), OUTCOME);
        Predictors subject = subjects(1, 2).get(0);
        assertThat(StoredJson.unpack(StoredJson.pack(model), Regression.class).forecast(subject, 0.9))
                .isEqualTo(model.forecast(subject, 0.9));
    }

    @Test
    void theAucCountsTiesAsAHalf() {
        assertThat(CrossValidation.auc(new double[] {0, 0, 1, 1}, new double[] {0.1, 0.5, 0.5, 0.9}))
                .isEqualTo(3.5 / 4);
    }

    @Test
    void aUselessSignalIsRemovedWhole() {
        List<Predictors> uselessFirst = subjects(N, 2).stream()
                .map(subject -> new Predictors(
                        subject.covariates(),
                        List.of(subject.quantiles().get(1), subject.quantiles().get(0))))
                .toList();
        Regression selected = new RegressionTrainer(Family.GAUSSIAN, Criterion.REML, true).fit(uselessFirst, OUTCOME);
        Regression alone = new RegressionTrainer(Family.GAUSSIAN, Criterion.REML).fit(subjects(N, 1), OUTCOME);
        assertValues(selected.signalEdf(), 0, alone.signalEdf()[0]);
        Regression.Forecast expected = alone.forecast(subjects(1, 1).get(0), 0.9);
        assertNumbers(
                selected.forecast(uselessFirst.get(0), 0.9),
                expected.value(),
                expected.low(),
                expected.high(),
                expected.standardError());
    }

    private static FitStatistics statistics(Regression model, int signals, double[] outcome) {
        return FitStatistics.of(
                model,
                List.of("age"),
                outcome,
                subjects(N, signals).stream().mapToDouble(model::predict).toArray());
    }

    private static List<Predictors> subjects(int count, int signals) {
        return IntStream.range(0, count)
                .mapToObj(row -> new Predictors(
                        new double[] {AGE[row]},
                        IntStream.range(0, signals)
                                .mapToObj(signal -> quantiles(row, signal))
                                .toList()))
                .toList();
    }

    private static double[] quantiles(int row, int signal) {
        double i = (row + 1) * (1 + 0.37 * signal);
        return Arrays.stream(Profile.probabilities())
                .map(p -> 110 + 20 * Math.sin(1.3 * i) + (8 + 4 * Math.cos(2.1 * i)) * Stats.logit(p))
                .toArray();
    }

    @Test
    void aSurfacesMeanAlongASubjectIsTheirTerm() {
        Regression model = new RegressionTrainer(Family.GAUSSIAN, Criterion.REML).fit(subjects(N, 2), OUTCOME);
        double[] p = Profile.probabilities();
        double terms = Stats.mean(Vectors.of(
                100, j -> model.surface(0, quantiles(7, 0)[j], p[j]) + model.surface(1, quantiles(7, 1)[j], p[j])));
        assertValue(
                model.coefficients()[0] + model.coefficients()[1] * AGE[7] + terms,
                model.predict(subjects(8, 2).get(7)));
        assertValue(model.edf(), 2 + Stats.sum(model.signalEdf()));
        assertThat(model.covers(subjects(1, 2).get(0), 0)).isTrue();
        assertThat(model.covers(new Predictors(new double[] {50}, List.of(Vectors.grid(100, 900, 100))), 0))
                .isFalse();
    }
}
