package org.glucoscope.glucodensity.method;

import java.util.List;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/** The 2-Wasserstein geometry of distributions on the line, in which everything is done on their quantile functions. */
public final class Wasserstein {
    private Wasserstein() {}

    public static double distance(double[] a, double[] b) {
        return Stats.rootMeanSquareError(a, b);
    }

    public static double[] distances(double[] from, List<double[]> to) {
        return Vectors.of(to, other -> distance(from, other));
    }

    public static double[][] distances(List<double[]> curves) {
        return curves.stream().map(curve -> distances(curve, curves)).toArray(double[][]::new);
    }

    public static double[] mean(List<double[]> curves) {
        double[] mean = new double[curves.get(0).length];
        curves.forEach(curve -> Vectors.addScaled(mean, 1.0 / curves.size(), curve));
        return mean;
    }

    public static double variance(List<double[]> curves) {
        double[] distances = distances(mean(curves), curves);
        return Vectors.dot(distances, distances) / distances.length;
    }
}
