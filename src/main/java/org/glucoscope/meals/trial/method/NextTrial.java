package org.glucoscope.meals.trial.method;

import org.glucoscope.meals.method.SampleSize;
import org.glucoscope.numerics.Stats;
import org.jspecify.annotations.Nullable;

/**
 * How large a trial must be to detect a fall from the control's mean. The SDs are estimates, so allow for more, and for those who drop out.
 *
 * @param fall The fall, as a share of that mean.
 * @param alpha The one-sided level.
 * @param power The power.
 * @param parallel Two groups, from the mean and SD of the subjects' mean responses to the control.
 * @param crossover The people in a crossover with one visit for each of two treatments, from the residual SD; null if the mean is not positive.
 */
public record NextTrial(
        double fall,
        double alpha,
        double power,
        SampleSize parallel,
        @Nullable Integer crossover) {
    public static NextTrial of(double[] controlMeans, double residualSd, double fall, double alpha, double power) {
        return new NextTrial(
                fall,
                alpha,
                power,
                SampleSize.of(controlMeans, fall, alpha, power),
                SampleSize.inCrossover(fall * Stats.mean(controlMeans), residualSd, alpha, power));
    }
}
