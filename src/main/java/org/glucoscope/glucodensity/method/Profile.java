package org.glucoscope.glucodensity.method;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Levels;
import org.glucoscope.numerics.OrderStatistics;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Trace;

/**
 * A subject's three quantile functions, in mg/dL and minutes, at the probabilities (j - 0.5)/100.
 *
 * @param quantiles One array for each {@link Signal}.
 */
public record Profile(double[][] quantiles, int readings, int intervalMinutes, double bandwidthMinutes) {
    public static final int VERSION = 2;
    public static final int POINTS = 100;

    public static Profile of(Trace trace, Smoothing smoothing) {
        Signals signals = Signals.of(trace, smoothing);
        double[][] quantiles = Arrays.stream(signals.values())
                .map(values -> quantiles(values, signals.weights()))
                .toArray(double[][]::new);
        return new Profile(quantiles, signals.weights().length, trace.intervalMinutes(), signals.bandwidthMinutes());
    }

    public static double[] probabilities() {
        return Vectors.of(POINTS, j -> (j + 0.5) / POINTS);
    }

    public double[] get(Signal signal) {
        return quantiles[signal.ordinal()];
    }

    /** The smallest value with at least p of the weight at or below it. The weights are whole minutes, so the comparison is exact. */
    static double[] quantiles(double[] values, double[] weights) {
        if (Stats.isConstant(weights)) {
            return OrderStatistics.at(
                    values,
                    IntStream.range(0, POINTS)
                            .map(j -> (int) ((values.length * (2L * j + 1) - 1) / (2 * POINTS)))
                            .toArray());
        }
        Levels levels = Levels.of(values);
        double[] minutes = new double[levels.values().length];
        for (int i = 0; i < values.length; i++) {
            minutes[levels.ranks()[i]] += weights[i];
        }
        double total = Stats.sum(minutes);
        double[] quantiles = new double[POINTS];
        double below = minutes[0];
        int level = 0;
        for (int j = 0; j < POINTS; j++) {
            while (below * 2 * POINTS < total * (2 * j + 1)) {
                below += minutes[++level];
            }
            quantiles[j] = levels.values()[level];
        }
        return quantiles;
    }
}
