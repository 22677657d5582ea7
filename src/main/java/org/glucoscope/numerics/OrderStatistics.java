package org.glucoscope.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Picks values by their rank without sorting the whole sample: it is dealt into buckets, and only those that hold a wanted rank are sorted. */
public final class OrderStatistics {
    private OrderStatistics() {}

    /** The ranks count from 0 and do not fall. The values are finite. */
    public static double[] at(double[] values, int[] ranks) {
        double low = values[0];
        double high = low;
        for (double value : values) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        double scale = (values.length - 1) / (high - low);
        int[] starts = new int[values.length + 1];
        for (double value : values) {
            starts[bucket(value, low, scale, values.length)]++;
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        double[] dealt = new double[values.length];
        for (double value : values) {
            dealt[--starts[bucket(value, low, scale, values.length)]] = value;
        }
        double[] picked = new double[ranks.length];
        int next = 0;
        for (int j = 0; j < ranks.length; j++) {
            if (starts[next] <= ranks[j]) {
                while (starts[next] <= ranks[j]) {
                    next++;
                }
                Arrays.sort(dealt, starts[next - 1], starts[next]);
            }
            picked[j] = dealt[ranks[j]];
        }
        return picked;
    }

    /** Of type 7, as in {@link Stats#quantileOfSorted}. The probabilities do not fall. */
    public static double[] quantiles(double[] values, double... probabilities) {
        if (values.length == 0) {
            return Vectors.of(probabilities.length, j -> Double.NaN);
        }
        double[] ranks = Vectors.scaled(probabilities, values.length - 1);
        int[] around = IntStream.range(0, 2 * ranks.length)
                .map(k -> (int) (k % 2 == 0 ? ranks[k / 2] : Math.ceil(ranks[k / 2])))
                .sorted()
                .toArray();
        double[] picked = at(values, around);
        return Vectors.of(ranks.length, j -> {
            double below = picked[Arrays.binarySearch(around, (int) ranks[j])];
            return below
                    + (ranks[j] - Math.floor(ranks[j]))
                            * (picked[Arrays.binarySearch(around, (int) Math.ceil(ranks[j]))] - below);
        });
    }

    /** With all values equal the product is NaN, which casts to 0. */
    private static int bucket(double value, double low, double scale, int count) {
        return Math.min(count - 1, (int) ((value - low) * scale));
    }
}
