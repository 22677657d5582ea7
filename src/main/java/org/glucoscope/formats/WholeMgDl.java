package org.glucoscope.formats;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Recognises mmol/L that an app made from a sensor's whole mg/dL without rounding to a tenth. 70 mg/dL is then 3.8855, which would be
 * below the cut of 3.9.
 */
public final class WholeMgDl {
    /** The molar masses of glucose that apps divide by. */
    private static final double[] FACTORS = {18.01559, 18.016, 18.0182, 18, 18.018, 18.02, 1 / 0.0555};

    private static final int MOST_DECIMALS = 6;
    private static final int MOST_DISTINCT = 2000;

    /** How likely it may be that other values would fit as well. */
    private static final double BY_CHANCE = 0.002;

    private WholeMgDl() {}

    /** The factor that makes every value whole, as far as its decimals can show. NaNs do not count. */
    public static OptionalDouble factor(DoubleStream mmolL) {
        double[] values = mmolL.filter(value -> value > 0 && !hasDecimals(value, 1))
                .distinct()
                .limit(MOST_DISTINCT)
                .toArray();
        int decimals = IntStream.range(2, MOST_DECIMALS)
                .filter(places -> Arrays.stream(values).allMatch(value -> hasDecimals(value, places)))
                .findFirst()
                .orElse(MOST_DECIMALS);
        // A little more than the rounding of the last decimal, for factors that differ in their own last ones.
        double tolerance = FACTORS[0] * 0.5 * Math.pow(10, -decimals) + 2e-4;
        return Math.pow(2 * tolerance, values.length) > BY_CHANCE
                ? OptionalDouble.empty()
                : Arrays.stream(FACTORS)
                        .filter(factor -> Arrays.stream(values)
                                .allMatch(value -> Math.abs(value * factor - Math.rint(value * factor)) <= tolerance))
                        .findFirst();
    }

    /** A value in whole mg/dL; NaN without a factor, and for one that is in tenths and does not fit it. */
    public static double of(double mmolL, OptionalDouble wholeFactor) {
        double factor = wholeFactor.orElse(Double.NaN);
        double whole = Math.rint(mmolL * factor);
        return hasDecimals(mmolL, 1) && Math.abs(mmolL * factor - whole) > 0.1 ? Double.NaN : whole;
    }

    private static boolean hasDecimals(double value, int places) {
        double scaled = value * Math.pow(10, places);
        return Math.abs(scaled - Math.rint(scaled)) < 1e-6;
    }
}
