package org.glucoscope.meals.method;

import org.glucoscope.numerics.Stats;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The size of a trial that detects a fall in a response, by a two-sample t-test.
 *
 * @param mean The response's mean.
 * @param sd Its standard deviation.
 * @param exact The solution for each group's size, as R's power.t.test gives it; null if the mean is not positive.
 * @param perGroup That, rounded up.
 */
public record SampleSize(
        double mean,
        @Nullable Double sd,
        @Nullable Double exact,
        @Nullable Integer perGroup) {
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
    private static final int NODES = 64;
    private static final double LARGEST = 1e6;

    /** {@code fall} is a share of the mean, and {@code alpha} is one-sided. */
    public static SampleSize of(double[] responses, double fall, double alpha, double power) {
        double n = perGroup(fall * Stats.mean(responses) / Stats.sd(responses), 2, alpha, power);
        return new SampleSize(
                Stats.mean(responses),
                Stats.orNull(Stats.sd(responses)),
                Stats.orNull(n),
                Double.isNaN(n) ? null : (int) Math.ceil(n));
    }

    /** The people in a crossover with one visit for each of two treatments, by a paired t-test; null if no trial could find the difference. */
    public static @Nullable Integer inCrossover(double difference, double residualSd, double alpha, double power) {
        double n = perGroup(difference / residualSd, 1, alpha, power);
        return Double.isNaN(n) ? null : (int) Math.ceil(n);
    }

    /** At least 2; NaN for an effect, in SDs, that no trial of a million could find. A crossover has one group. */
    static double perGroup(double effect, int groups, double alpha, double power) {
        if (!(effect > 0) || Double.isInfinite(effect) || power(LARGEST, groups, effect, alpha) < power) {
            return Double.NaN;
        }
        UnivariateFunction shortfall = n -> power(n, groups, effect, alpha) - power;
        return shortfall.value(2) >= 0 ? 2 : new BrentSolver(1e-9, 1e-9).solve(1000, shortfall, 2, LARGEST);
    }

    /** The tail of the noncentral t distribution: the normal tail, averaged over the distribution of s, the sample SD over the true one. */
    private static double power(double n, int groups, double effect, double alpha) {
        double freedom = groups * (n - 1);
        double critical = new TDistribution(freedom).inverseCumulativeProbability(1 - alpha);
        double reach = 9 / Math.sqrt(2 * freedom);
        GaussIntegrator overS = RULES.legendre(NODES, Math.max(0, 1 - reach), 1 + reach);
        UnivariateFunction density = s -> Math.exp((freedom - 1) * Math.log(s) - freedom * (s * s - 1) / 2);
        return overS.integrate(
                        s -> density.value(s) * NORMAL.cumulativeProbability(effect * Math.sqrt(n / 2) - critical * s))
                / overS.integrate(density);
    }
}
