package org.glucoscope.glucodensity.regression.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;

/**
 * Fits a regression to all subjects and to each fold's training subjects.
 *
 * @param groups Recordings of one person share a number, and so a fold.
 */
public record CrossValidator(RegressionTrainer trainer, double[] outcomes, int[] groups, int[] folds) {
    /** The residual degrees of freedom that every fold's model must have at least. */
    private static final int SPARE_SUBJECTS = 4;

    private static final int FEWEST_EVENTS = 5;

    /** A model of all subjects, its fitted values, and each subject's prediction by the model of the other folds. */
    public record Validated(
            Regression model,
            FitStatistics statistics,
            CrossValidation crossValidation,
            double[] fitted,
            double[] heldOut) {}

    public static CrossValidator of(
            RegressionTrainer trainer, double[] outcomes, int[] groups, int wantedFolds, long seed) {
        if (Resampling.groupCount(groups) < 3) {
            throw Refusal.insufficient("A model needs at least 3 independent subjects with complete data; there are "
                    + Resampling.groupCount(groups) + ".");
        }
        if (Stats.isConstant(outcomes)) {
            throw new Refusal(ProblemCode.CONSTANT_OUTCOME, "The outcome is the same for every subject.");
        }
        boolean binary = trainer.family() == Family.BINOMIAL;
        int[] strata = Arrays.stream(outcomes)
                .mapToInt(outcome -> binary ? (int) outcome : 0)
                .toArray();
        for (int value = 0; binary && value < 2; value++) {
            int wanted = value;
            if (IntStream.range(0, groups.length)
                            .filter(i -> strata[i] == wanted)
                            .map(i -> groups[i])
                            .distinct()
                            .count()
                    < FEWEST_EVENTS) {
                throw Refusal.insufficient(
                        "A binary outcome needs at least " + FEWEST_EVENTS + " subjects with each value.");
            }
        }
        return new CrossValidator(
                trainer,
                outcomes,
                groups,
                Resampling.folds(groups, strata, Math.min(wantedFolds, Resampling.groupCount(groups)), seed));
    }

    public int foldCount() {
        return Resampling.groupCount(folds);
    }

    public Validated validate(
            List<Predictors> subjects,
            List<String> covariateNames,
            List<Signal> signals,
            Parallel parallel,
            DoubleConsumer progress) {
        requireEnough(RegressionTrainer.unpenalisedColumns(covariateNames.size(), signals.size()));
        Regression model = trainer.fit(subjects, outcomes);
        requireIndependent(model, covariateNames, signals);
        List<Function<Predictors, Regression.Forecast>> byFold = parallel.map(foldCount(), progress, fold -> {
            int[] training = Resampling.where(folds.length, i -> folds[i] != fold);
            return trainer.fit(Lists.pick(subjects, training), Vectors.pick(outcomes, training))
                    .forecaster(0.95);
        });
        List<Regression.Forecast> heldOut =
                Lists.of(folds.length, i -> byFold.get(folds[i]).apply(subjects.get(i)));
        double[] fitted = Vectors.of(subjects, model::predict);
        return new Validated(
                model,
                FitStatistics.of(model, covariateNames, outcomes, fitted),
                CrossValidation.of(trainer.family(), foldCount(), outcomes, heldOut),
                fitted,
                Vectors.of(heldOut, Regression.Forecast::value));
    }

    private void requireEnough(int unpenalised) {
        int smallest = IntStream.range(0, foldCount())
                .map(fold -> Resampling.where(folds.length, i -> folds[i] != fold).length)
                .min()
                .orElseThrow();
        if (smallest < unpenalised + SPARE_SUBJECTS) {
            throw Refusal.insufficient("Too few subjects: this model needs " + (unpenalised + SPARE_SUBJECTS)
                    + " in every training fold, and the " + outcomes.length + " with complete data leave " + smallest
                    + ".");
        }
    }

    private static void requireIndependent(Regression model, List<String> covariateNames, List<Signal> signals) {
        if (!model.aliased().isEmpty()) {
            int column = model.aliased().get(0) - 1;
            String term = column < covariateNames.size()
                    ? covariateNames.get(column)
                    : "The linear part of the "
                            + signals.get((column - covariateNames.size()) / TensorBasis.UNPENALISED) + " signal";
            throw new Refusal(
                    ProblemCode.COLLINEAR_COVARIATES,
                    term + " is constant, or a linear combination of the terms before it. Leave one of them out.");
        }
    }
}
