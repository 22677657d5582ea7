package org.glucoscope.meals.ccr.method;

import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The error of some predictions.
 *
 * @param n How many meals.
 * @param rmse The root mean squared error.
 * @param r Pearson's correlation with the true ratios.
 * @param nrmseRange The RMSE over the range of the true ratios.
 * @param nrmseSd The RMSE over their standard deviation.
 */
public record Accuracy(
        int n,
        double rmse,
        @Nullable Double r,
        @Nullable Double nrmseRange,
        @Nullable Double nrmseSd) {
    static Accuracy of(double[] actual, double[] predicted) {
        double rmse = Stats.rootMeanSquareError(actual, predicted);
        return new Accuracy(
                actual.length,
                rmse,
                Stats.orNull(Stats.pearson(actual, predicted)),
                Stats.orNull(rmse / (Stats.max(actual) - Stats.min(actual))),
                Stats.orNull(rmse / Stats.sd(actual)));
    }

    static Accuracy of(double[] actual, double[] predicted, int[] rows) {
        return of(Vectors.pick(actual, rows), Vectors.pick(predicted, rows));
    }
}
