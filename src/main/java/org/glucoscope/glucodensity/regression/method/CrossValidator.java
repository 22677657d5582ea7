package org.glucoscope.glucodensity.regression.method;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.numerics.Estimate;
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
 * @param splits For each repeat, each subject's fold.
 */
public record CrossValidator(RegressionTrainer trainer, double[] outcomes, int[] groups, List<int[]> splits) {
    /** The residual degrees of freedom that every fold's model must have at least. */
    private static final int SPARE_SUBJECTS = 4;

    private static final int FEWEST_EVENTS = 5;
    private static final int RESAMPLES = 2000;

    /** A model of all subjects, its fitted values, and each subject's prediction by the model of the other folds in each repeat. */
    public record Validated(
            Regression model,
            FitStatistics statistics,
            CrossValidation crossValidation,
            double[] fitted,
            List<double[]> byRepeat) {
        /** In the first repeat. */
        public double[] heldOut() {
            return byRepeat.get(0);
        }
    }

    public static CrossValidator of(
            RegressionTrainer trainer, double[] outcomes, int[] groups, int wantedFolds, long seed) {
        return of(trainer, outcomes, groups, wantedFolds, 1, seed);
    }

    public static CrossValidator of(
            RegressionTrainer trainer, double[] outcomes, int[] groups, int wantedFolds, int repeats, long seed) {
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
                Lists.of(
                        repeats,
                        repeat -> Resampling.folds(
                                groups,
                                strata,
                                Math.min(wantedFolds, Resampling.groupCount(groups)),
                                repeat == 0
                                        ? seed
                                        : Resampling.random(seed, repeat).nextLong())));
    }

    /** Those of the first repeat. */
    public int[] folds() {
        return splits.get(0);
    }

    public int foldCount() {
        return Resampling.groupCount(folds());
    }

    /** One model's held-out R2 less another's, as the mean over repeats. Each resample draws subjects and one repeat, so the interval takes in the luck of the split. */
    public Estimate gain(Validated model, Validated reference, long seed) {
        Random random = Resampling.random(seed, 2);
        BiFunction<Integer, int[], Double> gain = (repeat, rows) -> {
            double[] known = Vectors.pick(outcomes, rows);
            return CrossValidation.r2(known, Vectors.pick(model.byRepeat().get(repeat), rows))
                    - CrossValidation.r2(
                            known, Vectors.pick(reference.byRepeat().get(repeat), rows));
        };
        Estimate resampled =
                Resampling.bootstrap(groups, RESAMPLES, seed, rows -> gain.apply(random.nextInt(splits.size()), rows));
        return new Estimate(
                model.crossValidation().r2() - reference.crossValidation().r2(), resampled.low(), resampled.high());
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
        int count = foldCount();
        List<List<Regression.Forecast>> byFold = parallel.map(splits.size() * count, progress, task -> {
            int[] folds = splits.get(task / count);
            int[] training = Resampling.where(folds.length, i -> folds[i] != task % count);
            return Lists.pick(subjects, Resampling.where(folds.length, i -> folds[i] == task % count)).stream()
                    .map(trainer.fit(Lists.pick(subjects, training), Vectors.pick(outcomes, training))
                            .forecaster(0.95))
                    .toList();
        });
        List<List<Regression.Forecast>> heldOut = Lists.of(splits.size(), repeat -> {
            List<Iterator<Regression.Forecast>> ofFold =
                    Lists.of(count, fold -> byFold.get(repeat * count + fold).iterator());
            return Lists.of(
                    outcomes.length, i -> ofFold.get(splits.get(repeat)[i]).next());
        });
        double[] fitted = Vectors.of(subjects, model::predict);
        return new Validated(
                model,
                FitStatistics.of(model, covariateNames, outcomes, fitted),
                CrossValidation.over(heldOut.stream()
                        .map(forecasts -> CrossValidation.of(trainer.family(), count, outcomes, forecasts))
                        .toList()),
                fitted,
                heldOut.stream()
                        .map(forecasts -> Vectors.of(forecasts, Regression.Forecast::value))
                        .toList());
    }

    private void requireEnough(int unpenalised) {
        int smallest = splits.stream()
                .flatMapToInt(folds -> IntStream.range(0, foldCount())
                        .map(fold -> Resampling.where(folds.length, i -> folds[i] != fold).length))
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
