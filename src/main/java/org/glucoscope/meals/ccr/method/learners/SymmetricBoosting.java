package org.glucoscope.meals.ccr.method.learners;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.records.StoredAs;

/**
 * Gradient boosting of symmetric (oblivious) trees, in which every node of a level asks the same question. It stands in
 * for CatBoost, with the paper's depth, rate, rounds and penalty, but without CatBoost's ordered boosting.
 */
@StoredAs("symmetric-trees")
record SymmetricBoosting(double start, List<Tree> trees) implements Regressor {
    private static final int DEPTH = 6;
    private static final double RATE = 0.035;
    private static final int ROUNDS = 1600;
    private static final double PENALTY = 7;
    private static final int BINS = 32;
    /** Each tree sees a sample of the rows, and each level a sample of the columns. */
    private static final double ROW_SHARE = 0.8;

    private static final double COLUMN_SHARE = 0.3;

    /** A row's leaf has one bit for each level, set if its value lies above that level's threshold. */
    record Tree(int[] columns, double[] thresholds, float[] leaves) {
        double predict(double[] row) {
            int leaf = 0;
            for (int level = 0; level < columns.length; level++) {
                leaf |= row[columns[level]] > thresholds[level] ? 1 << level : 0;
            }
            return leaves[leaf];
        }
    }

    record Split(int column, int bin, double score) {}

    static SymmetricBoosting train(TrainingSet data, long seed) {
        Random random = Resampling.random(seed, 0);
        double[][] columns = Vectors.transpose(data.rows());
        double[][] edges = Arrays.stream(columns)
                .map(Stats::sorted)
                .map(sorted -> IntStream.range(1, BINS)
                        .mapToDouble(bin -> Stats.quantileOfSorted(sorted, (double) bin / BINS))
                        .distinct()
                        .toArray())
                .toArray(double[][]::new);
        int[][] bins = IntStream.range(0, columns.length)
                .mapToObj(j -> Arrays.stream(columns[j])
                        .mapToInt(value -> {
                            int found = Arrays.binarySearch(edges[j], value);
                            return found >= 0 ? found : -found - 1;
                        })
                        .toArray())
                .toArray(int[][]::new);
        double start = data.meanLabel();
        double[] residuals = Vectors.of(data.size(), i -> data.labels()[i] - start);
        List<Tree> trees = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Tree tree = grow(
                    bins,
                    edges,
                    residuals,
                    Vectors.of(data.size(), i -> random.nextDouble() < ROW_SHARE ? data.weights()[i] : 0),
                    random);
            Arrays.setAll(residuals, i -> residuals[i] - tree.predict(data.rows()[i]));
            trees.add(tree);
        }
        return new SymmetricBoosting(start, trees);
    }

    @Override
    public double[] predict(double[][] rows) {
        return Vectors.of(
                rows.length,
                i -> start
                        + trees.stream()
                                .mapToDouble(tree -> tree.predict(rows[i]))
                                .sum());
    }

    private static Tree grow(int[][] bins, double[][] edges, double[] residuals, double[] weights, Random random) {
        int[] leaf = new int[residuals.length];
        int[] columns = new int[DEPTH];
        double[] thresholds = new double[DEPTH];
        for (int level = 0; level < DEPTH; level++) {
            int leaves = 1 << level;
            Split best = Arrays.stream(Resampling.permutation(bins.length, random))
                    .limit((long) Math.ceil(COLUMN_SHARE * bins.length))
                    .mapToObj(column ->
                            bestSplit(column, bins[column], edges[column].length, leaf, leaves, residuals, weights))
                    .max(Comparator.comparingDouble(Split::score))
                    .orElseThrow();
            columns[level] = best.column();
            thresholds[level] = edges[best.column()][best.bin()];
            for (int i = 0; i < leaf.length; i++) {
                leaf[i] |= bins[best.column()][i] > best.bin() ? leaves : 0;
            }
        }
        double[] sums = new double[1 << DEPTH];
        double[] mass = new double[1 << DEPTH];
        for (int i = 0; i < leaf.length; i++) {
            sums[leaf[i]] += weights[i] * residuals[i];
            mass[leaf[i]] += weights[i];
        }
        return new Tree(
                columns,
                thresholds,
                Vectors.floats(Vectors.of(sums.length, k -> RATE * sums[k] / (mass[k] + PENALTY))));
    }

    static Split bestSplit(
            int column, int[] bins, int edges, int[] leaf, int leaves, double[] residuals, double[] weights) {
        double[] sums = new double[(edges + 1) * leaves];
        double[] mass = new double[sums.length];
        for (int i = 0; i < bins.length; i++) {
            sums[bins[i] * leaves + leaf[i]] += weights[i] * residuals[i];
            mass[bins[i] * leaves + leaf[i]] += weights[i];
        }
        for (int cell = leaves; cell < sums.length; cell++) {
            sums[cell] += sums[cell - leaves];
            mass[cell] += mass[cell - leaves];
        }
        Split best = new Split(column, 0, -1);
        for (int bin = 0; bin < edges; bin++) {
            double score = 0;
            for (int k = 0; k < leaves; k++) {
                double below = sums[bin * leaves + k];
                double above = sums[edges * leaves + k] - below;
                score += below * below / (mass[bin * leaves + k] + PENALTY)
                        + above * above / (mass[edges * leaves + k] - mass[bin * leaves + k] + PENALTY);
            }
            best = score > best.score() ? new Split(column, bin, score) : best;
        }
        return best;
    }
}
