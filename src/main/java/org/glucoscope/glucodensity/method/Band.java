package org.glucoscope.glucodensity.method;

import java.util.List;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/** How the quantile functions of many subjects spread at each probability. */
public final class Band {
    private Band() {}

    /** One curve for each of the given shares of subjects. */
    public static double[][] across(List<double[]> quantileFunctions, double... shares) {
        return Vectors.transpose(Vectors.rows(quantileFunctions.get(0).length, j -> {
            double[] sorted = Stats.sorted(Vectors.of(quantileFunctions, curve -> curve[j]));
            return Vectors.of(shares.length, k -> Stats.quantileOfSorted(sorted, shares[k]));
        }));
    }
}
