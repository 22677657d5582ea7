package org.glucoscope.numerics;

import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The Shapiro-Wilk test of normality, by Royston's approximation (Applied Statistics, remark AS R94, 1995).
 *
 * @param w The statistic; near 1 for a normal sample.
 * @param pValue The chance of so low a statistic from a normal sample.
 */
public record ShapiroWilk(double w, double pValue) {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** Null unless there are 3 to 5000 values that are not all the same. */
    public static @Nullable ShapiroWilk of(double[] values) {
        int n = values.length;
        if (n < 3 || n > 5000 || Stats.isConstant(values)) {
            return null;
        }
        double w = Math.min(1, Math.pow(Stats.pearson(Stats.sorted(values), weights(n)), 2));
        if (n == 3) {
            return new ShapiroWilk(w, Stats.clamp(6 / Math.PI * (Math.asin(Math.sqrt(w)) - Math.PI / 3), 0, 1));
        }
        double gamma = 0.459 * n - 2.273;
        double y = Math.log(1 - w);
        double z = n > 11
                ? (y - polynomial(Math.log(n), -1.5861, -0.31082, -0.083751, 0.0038915))
                        / Math.exp(polynomial(Math.log(n), -0.4803, -0.082676, 0.0030302))
                : (-Math.log(Math.max(gamma - y, 1e-300)) - polynomial(n, 0.544, -0.39978, 0.025054, -6.714e-4))
                        / Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322));
        return new ShapiroWilk(w, NORMAL.cumulativeProbability(-z));
    }

    /** Blom's approximation to the expected order statistics of a standard normal sample. */
    public static double[] normalScores(int n) {
        return Vectors.of(n, i -> NORMAL.inverseCumulativeProbability((i + 0.625) / (n + 0.25)));
    }

    private static double[] weights(int n) {
        double[] scores = normalScores(n);
        if (n == 3) {
            return scores;
        }
        double total = Vectors.dot(scores, scores);
        double u = 1 / Math.sqrt(n);
        double[] outer = {
            scores[n - 1] / Math.sqrt(total) + polynomial(u, 0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056),
            scores[n - 2] / Math.sqrt(total) + polynomial(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633)
        };
        int corrected = n > 5 ? 2 : 1;
        double left = 1;
        for (int k = 0; k < corrected; k++) {
            total -= 2 * scores[n - 1 - k] * scores[n - 1 - k];
            left -= 2 * outer[k] * outer[k];
        }
        double[] weights = Vectors.scaled(scores, Math.sqrt(left / total));
        for (int k = 0; k < corrected; k++) {
            weights[k] = -outer[k];
            weights[n - 1 - k] = outer[k];
        }
        return weights;
    }

    private static double polynomial(double x, double... coefficients) {
        return new PolynomialFunction(coefficients).value(x);
    }
}
