package org.glucoscope.meals.ccr.method;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.glucoscope.numerics.CalibrationBin;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.records.Inline;
import org.jspecify.annotations.Nullable;

/**
 * How well a model does on subjects that it has not seen, over five folds by subject.
 *
 * @param accuracy Over all scored meals.
 * @param intervals For rmse, r, nrmseRange and nrmseSd, by a bootstrap over subjects.
 * @param meanBaseline The same for predicting the training subjects' mean.
 * @param strata By the subject's HbA1c.
 * @param learners Each learner alone.
 * @param ablations The ensemble with one part changed.
 * @param conditions The ensemble when a subject has less data, and the interval that a prediction then gets.
 * @param personalised With each subject's earlier labelled meals correcting their later ones. It uses held-out labels, so it stands apart.
 * @param calibration How well the predictions match the true ratios on average.
 */
public record CcrEvaluation(
        @Inline Accuracy accuracy,
        Map<String, Estimate> intervals,
        Accuracy meanBaseline,
        Map<Stratum, Accuracy> strata,
        Map<String, Accuracy> learners,
        Map<String, Accuracy> ablations,
        Map<Condition, ConditionAccuracy> conditions,
        Accuracy personalised,
        RatioCalibration calibration) {
    public static final double LEVEL = 0.9;

    private static final int RESAMPLES = 2000;
    private static final int BINS = 10;

    /**
     * The ensemble under one condition.
     *
     * @param accuracy Its error.
     * @param halfWidth The half width of a 90 % interval: that percentile of the absolute held-out errors.
     * @param coverage The share of meals inside such an interval, when each fold takes its width from the other folds.
     */
    public record ConditionAccuracy(@Inline Accuracy accuracy, double halfWidth, double coverage) {}

    /**
     * True against predicted ratios.
     *
     * @param ece The mean absolute difference between the two, over ten bins of equal size.
     * @param mce The largest such difference.
     * @param slope Of the line through true against predicted; 1 is ideal.
     * @param intercept Of the same line; 0 is ideal.
     * @param bins The bins.
     */
    public record RatioCalibration(
            double ece,
            double mce,
            @Nullable Double slope,
            @Nullable Double intercept,
            List<CalibrationBin> bins) {}

    public static CcrEvaluation of(HeldOut held, List<Participant> participants, long seed) {
        double[] actual = held.actual();
        double[] predicted = held.predicted();
        Map<String, Estimate> intervals = new TreeMap<>();
        Map.<String, Function<Accuracy, @Nullable Double>>of(
                        "rmse",
                        Accuracy::rmse,
                        "r",
                        Accuracy::r,
                        "nrmseRange",
                        Accuracy::nrmseRange,
                        "nrmseSd",
                        Accuracy::nrmseSd)
                .forEach((name, of) -> intervals.put(
                        name,
                        Resampling.bootstrap(
                                held.subjects(),
                                RESAMPLES,
                                seed,
                                rows -> requireNonNullElse(
                                        of.apply(Accuracy.of(actual, predicted, rows)), Double.NaN))));
        Map<Stratum, Accuracy> strata = new EnumMap<>(Stratum.class);
        for (Stratum stratum : Stratum.values()) {
            int[] rows = Resampling.where(
                    actual.length,
                    i -> participants.get(held.subjects()[i]).person().context().stratum() == stratum);
            if (rows.length > 0) {
                strata.put(stratum, Accuracy.of(actual, predicted, rows));
            }
        }
        double[] personalised = IntStream.range(0, participants.size())
                .mapToObj(subject -> Resampling.where(actual.length, i -> held.subjects()[i] == subject))
                .flatMapToDouble(rows ->
                        Arrays.stream(Personalisation.apply(Vectors.pick(predicted, rows), Vectors.pick(actual, rows))))
                .toArray();
        return new CcrEvaluation(
                Accuracy.of(actual, predicted),
                intervals,
                Accuracy.of(actual, held.mean()),
                strata,
                each(held.alone(), values -> Accuracy.of(actual, values)),
                each(held.ablations(), values -> Accuracy.of(actual, values)),
                each(held.byCondition(), values -> condition(held, values)),
                Accuracy.of(actual, personalised),
                calibration(actual, predicted));
    }

    public CcrEvaluation without(Predicate<Stratum> dropped) {
        Map<Stratum, Accuracy> kept = new LinkedHashMap<>(strata);
        kept.keySet().removeIf(dropped);
        return new CcrEvaluation(
                accuracy, intervals, meanBaseline, kept, learners, ablations, conditions, personalised, calibration);
    }

    private static ConditionAccuracy condition(HeldOut held, double[] predicted) {
        double[] errors = Vectors.of(predicted.length, i -> Math.abs(predicted[i] - held.actual()[i]));
        double[] widths = Vectors.of(
                HeldOut.FOLDS,
                fold -> Stats.quantile(
                        Vectors.pick(errors, Resampling.where(errors.length, i -> held.folds()[i] != fold)), LEVEL));
        return new ConditionAccuracy(
                Accuracy.of(held.actual(), predicted),
                Stats.quantile(errors, LEVEL),
                Stats.mean(Vectors.of(errors.length, i -> errors[i] <= widths[held.folds()[i]] ? 1 : 0)));
    }

    private static RatioCalibration calibration(double[] actual, double[] predicted) {
        List<CalibrationBin> bins = CalibrationBin.of(actual, predicted, BINS);
        ToDoubleFunction<CalibrationBin> gap = bin -> Math.abs(bin.observed() - bin.predicted());
        double slope = Stats.isConstant(predicted)
                ? Double.NaN
                : Stats.covariance(actual, predicted) / Stats.variance(predicted);
        return new RatioCalibration(
                bins.stream()
                                .mapToDouble(bin -> bin.n() * gap.applyAsDouble(bin))
                                .sum()
                        / actual.length,
                bins.stream().mapToDouble(gap).max().orElseThrow(),
                Stats.orNull(slope),
                Stats.orNull(Stats.mean(actual) - slope * Stats.mean(predicted)),
                bins);
    }

    private static <K, V> Map<K, V> each(Map<K, double[]> predictions, Function<double[], V> score) {
        Map<K, V> scores = new LinkedHashMap<>();
        predictions.forEach((key, values) -> scores.put(key, score.apply(values)));
        return scores;
    }
}
