package org.glucoscope.glucodensity.regression.method;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.glucoscope.numerics.CalibrationBin;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * How well a model predicts subjects that it has not seen. Knots and smoothing parameters are chosen afresh in each fold.
 *
 * @param folds The number of folds.
 * @param r2 1 - the held-out squared error over the outcome's squared deviations from its mean. Below 0 is worse than that mean.
 * @param rmse The root mean squared held-out error; for a binary outcome, the root of the Brier score.
 * @param auc For a binary outcome, the area under the ROC curve.
 * @param calibration For a binary outcome, how well the held-out probabilities match what happened.
 * @param intervalCoverage For a continuous outcome, the share of held-out subjects inside their 95 % prediction interval.
 * @param r2ByRepeat The R² of each split into folds. The scores are means over them, and the calibration is the first one's. Null in older studies.
 */
public record CrossValidation(
        int folds,
        double r2,
        double rmse,
        @Nullable Double auc,
        @Nullable RiskCalibration calibration,
        @Nullable Double intervalCoverage,
        double @Nullable [] r2ByRepeat) {
    /**
     * Held-out probabilities against outcomes.
     *
     * @param slope Of a logistic regression of the outcome on the predicted log odds: 1 is ideal, and less means too confident.
     * @param intercept Of the same regression.
     * @param bins Fifths of the subjects, by predicted probability.
     */
    public record RiskCalibration(double slope, double intercept, List<CalibrationBin> bins) {}

    public static CrossValidation of(Family family, int folds, double[] outcomes, List<Regression.Forecast> heldOut) {
        double[] predicted = Vectors.of(heldOut, Regression.Forecast::value);
        boolean binary = family == Family.BINOMIAL;
        double coverage = Stats.mean(Vectors.of(
                outcomes.length,
                i -> outcomes[i] >= heldOut.get(i).low()
                                && outcomes[i] <= heldOut.get(i).high()
                        ? 1
                        : 0));
        return new CrossValidation(
                folds,
                r2(outcomes, predicted),
                Stats.rootMeanSquareError(outcomes, predicted),
                binary ? auc(outcomes, predicted) : null,
                binary ? calibration(outcomes, predicted) : null,
                binary ? null : coverage,
                null);
    }

    static CrossValidation over(List<CrossValidation> repeats) {
        Function<Function<CrossValidation, @Nullable Double>, @Nullable Double> mean = score -> Stats.orNull(
                Stats.mean(Vectors.of(repeats, repeat -> requireNonNullElse(score.apply(repeat), Double.NaN))));
        double[] r2 = Vectors.of(repeats, repeat -> repeat.r2);
        return new CrossValidation(
                repeats.get(0).folds,
                Stats.mean(r2),
                Stats.mean(Vectors.of(repeats, CrossValidation::rmse)),
                mean.apply(repeat -> repeat.auc),
                repeats.get(0).calibration,
                mean.apply(CrossValidation::intervalCoverage),
                r2);
    }

    public static double r2(double[] outcomes, double[] predicted) {
        return 1
                - Math.pow(Stats.rootMeanSquareError(outcomes, predicted), 2)
                        / (Stats.variance(outcomes) * (outcomes.length - 1) / outcomes.length);
    }

    /** The Mann-Whitney form, in which ties count a half. */
    public static double auc(double[] outcomes, double[] predicted) {
        double events = Stats.sum(outcomes);
        return (Vectors.dot(Stats.ranks(predicted), outcomes) - events * (events + 1) / 2)
                / (events * (outcomes.length - events));
    }

    private static RiskCalibration calibration(double[] outcomes, double[] predicted) {
        List<Predictors> logOdds = Arrays.stream(predicted)
                .mapToObj(p -> new Predictors(new double[] {Stats.logit(Stats.clamp(p, 1e-6, 1 - 1e-6))}, List.of()))
                .toList();
        double[] line = new RegressionTrainer(Family.BINOMIAL, Criterion.REML)
                .fit(logOdds, outcomes)
                .coefficients();
        return new RiskCalibration(line[1], line[0], CalibrationBin.of(outcomes, predicted, 5));
    }
}
