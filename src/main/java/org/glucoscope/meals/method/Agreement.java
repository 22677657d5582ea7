package org.glucoscope.meals.method;

import java.util.Arrays;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * How well a measure from the 24 h baseline agrees with the same one from the value at the meal (Bland and Altman 1986).
 *
 * @param r Pearson's correlation.
 * @param medianAbsoluteDifference The median size of the differences.
 * @param bias Their mean, the 24 h baseline's measure minus the other.
 * @param lowerLimit The bias minus 1.96 SDs of the differences.
 * @param upperLimit The bias plus as much.
 */
public record Agreement(
        @Nullable Double r,
        double medianAbsoluteDifference,
        double bias,
        @Nullable Double lowerLimit,
        @Nullable Double upperLimit) {
    /** Needs at least one pair. */
    public static Agreement of(double[] measure, double[] reference) {
        double[] differences = Vectors.of(measure.length, i -> measure[i] - reference[i]);
        double bias = Stats.mean(differences);
        double spread = 1.96 * Stats.sd(differences);
        return new Agreement(
                Stats.orNull(Stats.pearson(measure, reference)),
                Stats.median(Arrays.stream(differences).map(Math::abs).toArray()),
                bias,
                Stats.orNull(bias - spread),
                Stats.orNull(bias + spread));
    }
}
