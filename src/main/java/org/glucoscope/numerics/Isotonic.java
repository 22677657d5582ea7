package org.glucoscope.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The non-decreasing function of x that is closest to y in weighted least squares, by pooling adjacent violators. Between
 * the mean x of its blocks it is interpolated linearly, and beyond them it is flat.
 */
public record Isotonic(double[] knots, double[] values) {
    /** The closest non-decreasing sequence. */
    public static double[] project(double[] sequence) {
        double[] projected = new double[sequence.length];
        int at = 0;
        for (Block block : pool(Vectors.of(sequence.length, i -> i), sequence, Vectors.of(sequence.length, i -> 1))) {
            Arrays.fill(projected, at, at + (int) block.weight(), block.y());
            at += (int) block.weight();
        }
        return projected;
    }

    public static Isotonic fit(double[] x, double[] y, double[] weights) {
        int[] order = Vectors.order(x);
        List<Block> blocks = pool(Vectors.pick(x, order), Vectors.pick(y, order), Vectors.pick(weights, order));
        return new Isotonic(Vectors.of(blocks, Block::x), Vectors.of(blocks, Block::y));
    }

    public double at(double x) {
        int found = Arrays.binarySearch(knots, x);
        int next = found >= 0 ? found : -found - 1;
        if (next == 0 || next == knots.length) {
            return values[Math.min(next, knots.length - 1)];
        }
        return values[next - 1]
                + (x - knots[next - 1]) / (knots[next] - knots[next - 1]) * (values[next] - values[next - 1]);
    }

    private record Block(double x, double y, double weight) {
        Block with(Block other) {
            double total = weight + other.weight;
            return new Block(
                    (x * weight + other.x * other.weight) / total,
                    (y * weight + other.y * other.weight) / total,
                    total);
        }
    }

    private static List<Block> pool(double[] x, double[] y, double[] weights) {
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            Block block = new Block(x[i], y[i], weights[i]);
            for (; i + 1 < x.length && x[i + 1] == x[i]; i++) {
                block = block.with(new Block(x[i + 1], y[i + 1], weights[i + 1]));
            }
            while (!blocks.isEmpty() && blocks.get(blocks.size() - 1).y() > block.y()) {
                block = blocks.remove(blocks.size() - 1).with(block);
            }
            blocks.add(block);
        }
        return blocks;
    }
}
