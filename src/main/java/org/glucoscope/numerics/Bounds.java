package org.glucoscope.numerics;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * A 95 % interval.
 *
 * @param low Its lower end.
 * @param high Its upper end.
 */
public record Bounds(double low, double high) {
    public static final double NORMAL_CRITICAL = new NormalDistribution().inverseCumulativeProbability(0.975);

    /** Wilson's interval of a percentage of so many independent trials. */
    public static Bounds ofPercent(double percent, double trials, double critical) {
        double share = Stats.clamp(percent / 100, 0, 1);
        double pull = critical * critical / trials;
        double half = Math.sqrt(pull * share * (1 - share) + pull * pull / 4);
        return new Bounds(
                Stats.clamp(100 * (share + pull / 2 - half) / (1 + pull), 0, percent),
                Stats.clamp(100 * (share + pull / 2 + half) / (1 + pull), percent, 100));
    }

    /** That of one estimate less an independent one, from their own intervals (Newcombe 1998). */
    public static Bounds ofDifference(double first, Bounds ofFirst, double second, Bounds ofSecond) {
        return new Bounds(
                first - second - Math.hypot(first - ofFirst.low, ofSecond.high - second),
                first - second + Math.hypot(ofFirst.high - first, second - ofSecond.low));
    }

    public boolean straddles(double value) {
        return low < value && value < high;
    }

    /** The function must not fall. */
    public Bounds map(DoubleUnaryOperator function) {
        return new Bounds(function.applyAsDouble(low), function.applyAsDouble(high));
    }
}
