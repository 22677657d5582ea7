package org.glucoscope.glucodensity.wasserstein.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/**
 * k-groups clustering (Li and Rizzo): single subjects move between clusters while that lowers the dispersion, which is
 * the sum over clusters of their pairwise distances divided by their size.
 */
public final class EnergyClusters {
    private static final int STARTS = 20;

    private final int[] labels;
    private final double[] sizes;
    private final double[] pairSums;

    /** {@code distances} is between the labelled subjects. */
    public EnergyClusters(double[][] distances, int[] labels, int clusters) {
        this.labels = labels;
        sizes = new double[clusters];
        pairSums = new double[clusters];
        for (int i = 0; i < labels.length; i++) {
            sizes[labels[i]]++;
            pairSums[labels[i]] += sumsByCluster(distances[i])[labels[i]] / 2;
        }
    }

    /** The best of several random starts. */
    public static EnergyClusters fit(double[][] distances, int clusters, long seed, DoubleConsumer progress) {
        return IntStream.range(0, STARTS)
                .mapToObj(start -> {
                    progress.accept((double) start / STARTS);
                    int[] labels = Arrays.stream(
                                    Resampling.permutation(distances.length, Resampling.random(seed, start)))
                            .map(i -> i % clusters)
                            .toArray();
                    return new EnergyClusters(distances, labels, clusters).improve(distances);
                })
                .min(Comparator.comparingDouble(EnergyClusters::dispersion))
                .orElseThrow();
    }

    public int[] labels() {
        return labels.clone();
    }

    public double dispersion() {
        return Stats.sum(Vectors.of(sizes.length, k -> sizes[k] == 0 ? 0 : pairSums[k] / sizes[k]));
    }

    /** The cluster whose dispersion a new subject, at these distances from the labelled ones, raises least. */
    public int assign(double[] distances) {
        return cheapest(sumsByCluster(distances), -1);
    }

    private EnergyClusters improve(double[][] distances) {
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int i = 0; i < labels.length; i++) {
                int from = labels[i];
                if (sizes[from] > 1) {
                    double[] sums = sumsByCluster(distances[i]);
                    sizes[from]--;
                    pairSums[from] -= sums[from];
                    labels[i] = cheapest(sums, from);
                    sizes[labels[i]]++;
                    pairSums[labels[i]] += sums[labels[i]];
                    moved |= labels[i] != from;
                }
            }
        }
        return this;
    }

    /** A subject stays in {@code current} unless another cluster is better by more than rounding. */
    private int cheapest(double[] sums, int current) {
        double[] costs = Vectors.of(
                sizes.length,
                k -> sizes[k] == 0
                        ? Double.POSITIVE_INFINITY
                        : (pairSums[k] + sums[k]) / (sizes[k] + 1)
                                - pairSums[k] / sizes[k]
                                - (k == current ? 1e-9 : 0));
        return IntStream.range(0, costs.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> costs[k]))
                .orElseThrow();
    }

    private double[] sumsByCluster(double[] distances) {
        double[] sums = new double[sizes.length];
        for (int j = 0; j < labels.length; j++) {
            sums[labels[j]] += distances[j];
        }
        return sums;
    }
}
