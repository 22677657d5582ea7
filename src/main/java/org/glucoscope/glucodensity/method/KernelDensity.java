package org.glucoscope.glucodensity.method;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Cholesky;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.Refusal;

/**
 * A Gaussian kernel density in one to three dimensions with a full bandwidth matrix (Matabuena et al., section 2.2). The
 * points are binned linearly onto a regular grid and convolved there, and the result is scaled to integrate to 1.
 *
 * @param axes The grid's values along each dimension.
 * @param values The density, with the last dimension varying fastest.
 */
public record KernelDensity(double[][] axes, double[] values, double[][] bandwidth) {
    private static final double MARGIN_SDS = 3;
    private static final double REACH_SDS = 4;
    private static final int FOLDS = 5;
    /** Multiples of the normal-reference bandwidth that cross-validation chooses from. */
    private static final double[] FACTORS = {0.35, 0.5, 0.7, 1, 1.4, 2, 2.8};

    /** {@code columns} holds one array for each dimension, in time order. */
    public static KernelDensity of(double[][] columns, double[] weights, int gridSize, boolean crossValidate) {
        int d = columns.length;
        double rule = Math.pow(4.0 / ((d + 2) * (double) weights.length), 2.0 / (d + 4));
        double[][] reference = Vectors.scaled(covariance(columns, weights), rule);
        if (Cholesky.of(reference, Vectors.of(d, k -> -1e-9 * reference[k][k] - 1e-18))
                .isEmpty()) {
            throw Refusal.insufficient("A density needs signals that vary, and not in step with each other.");
        }
        double factor = crossValidate ? bestFactor(columns, weights, gridSize, reference) : 1;
        double[][] bandwidth = Vectors.scaled(reference, factor * factor);
        double[][] axes = axes(columns, bandwidth, gridSize);
        return new KernelDensity(axes, smooth(bin(columns, weights, axes, i -> true), axes, bandwidth), bandwidth);
    }

    public double cellVolume() {
        return cellVolume(axes);
    }

    /** Least-squares cross-validation over five blocks of time. Neighbouring readings are alike, so leaving out one at a time would undersmooth. */
    private static double bestFactor(double[][] columns, double[] weights, int gridSize, double[][] reference) {
        double[][] axes = axes(columns, reference, gridSize);
        double[] scores = new double[FACTORS.length];
        for (int fold = 0; fold < FOLDS; fold++) {
            int held = fold;
            IntPredicate isHeld = i -> (long) i * FOLDS / weights.length == held;
            double[] training = bin(columns, weights, axes, isHeld.negate());
            double[] test = bin(columns, weights, axes, isHeld);
            for (int k = 0; k < FACTORS.length; k++) {
                double[] density = smooth(training, axes, Vectors.scaled(reference, FACTORS[k] * FACTORS[k]));
                scores[k] += Vectors.dot(density, density) * cellVolume(axes)
                        - 2 * Vectors.dot(density, test) / Stats.sum(test);
            }
        }
        return FACTORS[Vectors.argMin(scores)];
    }

    private static double[][] axes(double[][] columns, double[][] bandwidth, int size) {
        return IntStream.range(0, columns.length)
                .mapToObj(k -> {
                    double margin = MARGIN_SDS * Math.sqrt(bandwidth[k][k]);
                    return Vectors.grid(Stats.min(columns[k]) - margin, Stats.max(columns[k]) + margin, size);
                })
                .toArray(double[][]::new);
    }

    /** Shares each point among the corners of its cell. */
    private static double[] bin(double[][] columns, double[] weights, double[][] axes, IntPredicate included) {
        int size = axes[0].length;
        double[] bins = new double[(int) Math.pow(size, axes.length)];
        for (int i : Resampling.where(weights.length, included)) {
            for (int corner = 0; corner < 1 << axes.length; corner++) {
                int index = 0;
                double share = weights[i];
                for (int k = 0; k < axes.length; k++) {
                    double position = (columns[k][i] - axes[k][0]) / (axes[k][1] - axes[k][0]);
                    int below = (int) Stats.clamp(position, 0, size - 2);
                    int up = (corner >> k) & 1;
                    index = index * size + below + up;
                    share *= up == 1 ? position - below : 1 - (position - below);
                }
                bins[index] += share;
            }
        }
        return bins;
    }

    private static double[] smooth(double[] bins, double[][] axes, double[][] bandwidth) {
        int size = axes[0].length;
        int d = axes.length;
        Cholesky factor = Cholesky.of(bandwidth).orElseThrow();
        int[] reach = IntStream.range(0, d)
                .map(k -> (int) Math.min(size - 1, REACH_SDS * Math.sqrt(bandwidth[k][k]) / (axes[k][1] - axes[k][0])))
                .toArray();
        int[] occupied = Resampling.where(bins.length, cell -> bins[cell] > 0);
        int[][] positions = Arrays.stream(occupied)
                .mapToObj(cell -> digits(cell, k -> size, d))
                .toArray(int[][]::new);
        double[] density = new double[bins.length];
        for (int code = Arrays.stream(reach).reduce(1, (product, steps) -> product * (2 * steps + 1)) - 1;
                code >= 0;
                code--) {
            int[] offset = digits(code, k -> 2 * reach[k] + 1, d);
            Arrays.setAll(offset, k -> offset[k] - reach[k]);
            double[] z = factor.whiten(Vectors.of(d, k -> offset[k] * (axes[k][1] - axes[k][0])));
            double squared = Vectors.dot(z, z);
            double kernel = Math.exp(-squared / 2);
            for (int i = 0; i < occupied.length && squared <= 1.5 * REACH_SDS * REACH_SDS; i++) {
                int target = 0;
                for (int k = 0; k < d && target >= 0; k++) {
                    int position = positions[i][k] + offset[k];
                    target = position < 0 || position >= size ? -1 : target * size + position;
                }
                if (target >= 0) {
                    density[target] += kernel * bins[occupied[i]];
                }
            }
        }
        return Vectors.scaled(density, 1 / (Stats.sum(density) * cellVolume(axes)));
    }

    private static int[] digits(int number, IntUnaryOperator base, int count) {
        int[] digits = new int[count];
        for (int k = count - 1, rest = number; k >= 0; rest /= base.applyAsInt(k--)) {
            digits[k] = rest % base.applyAsInt(k);
        }
        return digits;
    }

    private static double[][] covariance(double[][] columns, double[] weights) {
        double total = Stats.sum(weights);
        double[][] centred = Arrays.stream(columns)
                .map(column -> {
                    double mean = Vectors.dot(column, weights) / total;
                    return Vectors.of(
                            column.length,
                            i -> (column[i] - mean)
                                    * Math.sqrt(weights[i] / total * column.length / (column.length - 1)));
                })
                .toArray(double[][]::new);
        return Vectors.gram(centred);
    }

    private static double cellVolume(double[][] axes) {
        return Arrays.stream(axes).mapToDouble(axis -> axis[1] - axis[0]).reduce(1, (a, b) -> a * b);
    }
}
