package org.glucoscope.numerics;

import java.util.Arrays;

/**
 * The distinct values of a sample in rising order, and each element's place among them. A sensor reports a few hundred
 * distinct values, so sorting only those is far cheaper than sorting the sample.
 */
public record Levels(double[] values, int[] ranks) {
    public static Levels of(double[] sample) {
        double[] distinct = new double[256];
        int[] slots = new int[1024];
        int[] ranks = new int[sample.length];
        int count = 0;
        for (int i = 0; i < sample.length; i++) {
            int slot = find(slots, distinct, sample[i]);
            if (slots[slot] == 0) {
                distinct[count++] = sample[i];
                slots[slot] = count;
            }
            ranks[i] = slots[slot] - 1;
            if (count == distinct.length) {
                distinct = Arrays.copyOf(distinct, 2 * count);
                slots = new int[8 * count];
                for (int known = 0; known < count; known++) {
                    slots[find(slots, distinct, distinct[known])] = known + 1;
                }
            }
        }
        double[] sorted = Stats.sorted(Arrays.copyOf(distinct, count));
        int[] rankOfArrival = new int[count];
        for (int rank = 0; rank < count; rank++) {
            rankOfArrival[slots[find(slots, distinct, sorted[rank])] - 1] = rank;
        }
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = rankOfArrival[ranks[i]];
        }
        return new Levels(sorted, ranks);
    }

    /** The slot of an open-addressed table that holds a value, or the empty one where it belongs. */
    private static int find(int[] slots, double[] distinct, double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        int slot = (int) (((bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32) & (slots.length - 1);
        while (slots[slot] != 0 && distinct[slots[slot] - 1] != value) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
