package org.glucoscope.glucodensity.regression.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Checks;
import org.junit.jupiter.api.Test;

class CrossValidatorTest {
    private static final RegressionTrainer LINEAR = new RegressionTrainer(Family.GAUSSIAN, Criterion.REML);
    private static final int[] EACH_ALONE = IntStream.range(0, 10).toArray();

    @Test
    void leavingOneOutOfAMeanHasAClosedForm() {
        double[] outcomes = Vectors.of(10, i -> i * i);
        CrossValidator.Validated fit =
                validate(CrossValidator.of(LINEAR, outcomes, EACH_ALONE, 10, 1), i -> new double[0]);
        assertValues(fit.heldOut(), Vectors.of(10, i -> (285 - outcomes[i]) / 9));
        assertValue(fit.crossValidation().r2(), 1 - 100 / 81.0);
        // Only 81 is beyond t(8) = 2.306 predictive SDs of the other nine.
        assertValue(fit.crossValidation().intervalCoverage(), 0.9);
    }

    @Test
    void aCalibrationSlopeIsOneWhereProbabilitiesAreTheObservedShares() {
        double[] outcomes = Vectors.of(20, i -> i < 10 ? (i < 2 ? 1 : 0) : i < 17 ? 1 : 0);
        CrossValidation scores = CrossValidation.of(
                Family.BINOMIAL,
                2,
                outcomes,
                IntStream.range(0, 20)
                        .mapToObj(i -> new Regression.Forecast(i < 10 ? 0.2 : 0.7, 0, 1, 0))
                        .toList());
        assertThat(new double[] {
                    scores.calibration().slope(), scores.calibration().intercept(), scores.auc()
                })
                .containsExactly(new double[] {1, 0, 74.5 / 99}, within(1e-6));
    }

    @Test
    void whatCannotBeFittedIsRefusedWithTheCause() {
        double[] outcomes = Vectors.of(10, Math::sin);
        Checks.refusal(ProblemCode.CONSTANT_OUTCOME, () -> CrossValidator.of(LINEAR, new double[10], EACH_ALONE, 5, 1));
        assertThat(Checks.refusal(
                        ProblemCode.INSUFFICIENT_DATA,
                        () -> CrossValidator.of(
                                LINEAR,
                                outcomes,
                                Arrays.stream(EACH_ALONE).map(i -> i % 2).toArray(),
                                5,
                                1)))
                .contains("there are 2");
        assertThat(Checks.refusal(
                        ProblemCode.INSUFFICIENT_DATA,
                        () -> validate(CrossValidator.of(LINEAR, outcomes, EACH_ALONE, 2, 1), i -> new double[] {i})))
                .contains("needs 6", "leave 5");
        assertThat(Checks.refusal(
                        ProblemCode.COLLINEAR_COVARIATES,
                        () -> validate(CrossValidator.of(LINEAR, outcomes, EACH_ALONE, 10, 1), i ->
                                new double[] {i, 2 * i + 1})))
                .startsWith("x1 ");
    }

    @Test
    void aBinaryOutcomeNeedsFiveOfEachValue() {
        RegressionTrainer logistic = new RegressionTrainer(Family.BINOMIAL, Criterion.REML);
        assertThat(CrossValidator.of(logistic, Vectors.of(10, i -> i % 2), EACH_ALONE, 5, 1)
                        .foldCount())
                .isEqualTo(5);
        Checks.refusal(
                ProblemCode.INSUFFICIENT_DATA,
                () -> CrossValidator.of(logistic, Vectors.of(10, i -> i < 4 ? 1 : 0), EACH_ALONE, 5, 1));
    }

    @Test
    void aCategoryIsAColumnForEachLevelAfterTheFirst() {
        Covariate site = Covariate.of("site", List.of("b", "a", "c", "b"));
        assertThat(site.columnNames()).containsExactly("site=b", "site=c");
        assertValues(site.columns("c"), 0, 1);
        assertThat(List.of(site.mayBeRare(0, 2), site.mayBeRare(1, 2))).containsExactly(true, false);
        assertThat(site.without(level -> level == 0))
                .isEqualTo(new Covariate("site", List.of("b", "c"), List.of(2, 1), 0, 1));
        assertThat(site.without(level -> true).levels()).containsExactly("a");
        Checks.refusal(ProblemCode.UNSUITABLE_VARIABLE, () -> site.columns("d"));
    }

    @Test
    void aNumberKnowsItsRange() {
        Covariate dose = Covariate.of("dose", List.of(1.0, 3.0, 3.0));
        assertThat(dose).isEqualTo(new Covariate("dose", List.of(), List.of(1, 2), 1, 3));
        assertThat(Stream.of(0.9, 1.0, 3.0, 3.1).map(dose::covers)).containsExactly(false, true, true, false);
        assertValues(dose.columns(2.5), 2.5);
        assertThat(dose.valueOf(dose.fixedAt(3).levels().get(0))).isEqualTo(3.0);
        Checks.refusal(ProblemCode.COLLINEAR_COVARIATES, () -> Covariate.of("dose", List.of(1.0, 1.0)));
        Checks.refusal(ProblemCode.UNSUITABLE_VARIABLE, () -> Covariate.of("dose", List.of(1.0, "high")));
    }

    private static CrossValidator.Validated validate(CrossValidator validator, IntFunction<double[]> covariates) {
        return validator.validate(
                IntStream.range(0, 10)
                        .mapToObj(i -> new Predictors(covariates.apply(i), List.of()))
                        .toList(),
                IntStream.range(0, covariates.apply(0).length)
                        .mapToObj(k -> "x" + k)
                        .toList(),
                List.of(),
                Parallel.SERIAL,
                share -> {});
    }

    @Test
    void repeatsAverageTheirSplitsAndWidenTheGain() {
        double[] outcomes = Vectors.of(10, i -> i + 3 * Math.sin(i * i));
        CrossValidator once = CrossValidator.of(LINEAR, outcomes, EACH_ALONE, 3, 1);
        CrossValidator often = CrossValidator.of(LINEAR, outcomes, EACH_ALONE, 3, 8, 1);
        CrossValidator.Validated repeated = validate(often, i -> new double[0]);
        // Without terms, a subject's prediction is the mean of the other folds.
        double[] r2 = Vectors.of(
                often.splits(),
                folds -> CrossValidation.r2(
                        outcomes,
                        Vectors.of(
                                10,
                                i -> Stats.mean(
                                        Vectors.pick(outcomes, Resampling.where(10, k -> folds[k] != folds[i]))))));
        assertValues(repeated.crossValidation().r2ByRepeat(), r2);
        assertValue(repeated.crossValidation().r2(), Stats.mean(r2));
        assertThat(often.folds())
                .isEqualTo(once.folds())
                .isNotEqualTo(often.splits().get(1));
        // A model that is perfect in one repeat only gains nothing in the resamples that draw another.
        CrossValidator.Validated lucky = new CrossValidator.Validated(
                null,
                null,
                repeated.crossValidation(),
                null,
                Lists.concat(List.of(outcomes), repeated.byRepeat().subList(1, 8)));
        Estimate gain = often.gain(lucky, repeated, 1);
        assertThat(gain.low()).isZero();
        assertThat(gain.high()).isGreaterThan(1);
    }
}
