package org.glucoscope.glucodensity.wasserstein.method;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;

/** The two-sample energy test of Székely and Rizzo, with its p-value by permutation. */
public record EnergyTest(double statistic, double pValue) {
    public static EnergyTest of(
            double[][] distances, boolean[] inFirst, int permutations, long seed, DoubleConsumer progress) {
        double[] totals = Arrays.stream(distances).mapToDouble(Stats::sum).toArray();
        int[] first = Resampling.where(inFirst.length, i -> inFirst[i]);
        double observed = statistic(distances, totals, first);
        Random random = Resampling.random(seed, 0);
        int exceedances = 0;
        for (int i = 0; i < permutations; i++) {
            exceedances += statistic(
                                    distances,
                                    totals,
                                    Arrays.copyOf(Resampling.permutation(inFirst.length, random), first.length))
                            >= observed - 1e-9 * Math.abs(observed)
                    ? 1
                    : 0;
            progress.accept((double) i / permutations);
        }
        return new EnergyTest(observed, (1.0 + exceedances) / (1 + permutations));
    }

    /** n m / (n + m) times (twice the mean distance between the groups, minus the mean distance within each). */
    private static double statistic(double[][] distances, double[] totals, int[] first) {
        double withinFirst = 0;
        double fromFirst = 0;
        for (int i : first) {
            fromFirst += totals[i];
            for (int j : first) {
                withinFirst += distances[i][j];
            }
        }
        double between = fromFirst - withinFirst;
        double withinSecond = Stats.sum(totals) - withinFirst - 2 * between;
        double n = first.length;
        double m = distances.length - n;
        return n * m / (n + m) * (2 * between / (n * m) - withinFirst / (n * n) - withinSecond / (m * m));
    }
}
