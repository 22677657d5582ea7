package org.glucoscope.glucodensity.method;

import java.util.Arrays;
import java.util.List;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/** How the quantile functions of many subjects spread at each probability. */
public final class Band {
    private Band() {}

    /** One curve for each of the given shares of subjects. */
    public static double[][] across(List<double[]> quantileFunctions, double... shares) {
        double[][] sorted = Arrays.stream(Vectors.transpose(quantileFunctions.toArray(double[][]::new)))
                .map(Stats::sorted)
                .toArray(double[][]::new);
        return Arrays.stream(shares)
                .mapToObj(share -> Vectors.of(sorted.length, j -> Stats.quantileOfSorted(sorted[j], share)))
                .toArray(double[][]::new);
    }
}
