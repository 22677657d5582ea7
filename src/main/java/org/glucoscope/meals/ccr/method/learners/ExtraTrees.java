package org.glucoscope.meals.ccr.method.learners;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.records.StoredAs;

/** Extremely randomised trees (Geurts, Ernst and Wehenkel 2006): each split is the best of a few drawn at random. */
@StoredAs("extra-trees")
record ExtraTrees(List<Tree> trees) implements Regressor {
    private static final int TREES = 300;
    private static final int SMALLEST_LEAF = 3;
    private static final double COLUMN_SHARE = 0.3;

    /** Nodes in preorder. A leaf has column -1 and its mean as value; another has its threshold, and the index of its upper child. */
    record Tree(int[] columns, float[] values, int[] upper) {
        double predict(double[] row) {
            int node = 0;
            while (columns[node] >= 0) {
                node = row[columns[node]] > values[node] ? upper[node] : node + 1;
            }
            return values[node];
        }
    }

    static ExtraTrees train(TrainingSet data, long seed) {
        double[][] columns = Vectors.transpose(data.rows());
        // A larger cohort gets larger leaves, which keeps the model small.
        int smallest = Math.max(SMALLEST_LEAF, data.size() / 1000);
        return new ExtraTrees(Lists.of(
                TREES, tree -> new Grower(columns, data.labels(), smallest, Resampling.random(seed, tree)).tree()));
    }

    @Override
    public double[] predict(double[][] rows) {
        return Vectors.of(
                rows.length,
                i -> trees.stream()
                        .mapToDouble(tree -> tree.predict(rows[i]))
                        .average()
                        .orElseThrow());
    }

    static final class Grower {
        private final double[][] features;
        private final double[] labels;
        private final int smallest;
        private final Random random;
        private final Tree nodes;
        private int count;

        Grower(double[][] features, double[] labels, int smallest, Random random) {
            this.features = features;
            this.labels = labels;
            this.smallest = smallest;
            this.random = random;
            nodes = new Tree(new int[2 * labels.length], new float[2 * labels.length], new int[2 * labels.length]);
        }

        Tree tree() {
            grow(IntStream.range(0, labels.length).toArray());
            return new Tree(
                    Arrays.copyOf(nodes.columns(), count),
                    Arrays.copyOf(nodes.values(), count),
                    Arrays.copyOf(nodes.upper(), count));
        }

        private void grow(int[] rows) {
            int node = count++;
            double total = Stats.sum(Vectors.pick(labels, rows));
            nodes.columns()[node] = -1;
            nodes.values()[node] = (float) (total / rows.length);
            double best = total * total / rows.length + 1e-12;
            for (int tries = 0; tries < COLUMN_SHARE * features.length && rows.length >= 2 * smallest; tries++) {
                int column = random.nextInt(features.length);
                float threshold = threshold(features[column], rows);
                double score = score(features[column], rows, threshold, total);
                if (score > best) {
                    best = score;
                    nodes.columns()[node] = column;
                    nodes.values()[node] = threshold;
                }
            }
            if (nodes.columns()[node] >= 0) {
                IntPredicate isAbove = row -> features[nodes.columns()[node]][row] > nodes.values()[node];
                grow(Arrays.stream(rows).filter(isAbove.negate()).toArray());
                nodes.upper()[node] = count;
                grow(Arrays.stream(rows).filter(isAbove).toArray());
            }
        }

        private float threshold(double[] values, int[] rows) {
            double low = values[rows[0]];
            double high = low;
            for (int row : rows) {
                low = values[row] < low ? values[row] : low;
                high = values[row] > high ? values[row] : high;
            }
            return (float) (low + random.nextDouble() * (high - low));
        }

        /** The higher, the less variance a split leaves; 0 if a side is too small. */
        double score(double[] values, int[] rows, float threshold, double total) {
            double sum = 0;
            int above = 0;
            for (int row : rows) {
                int side = values[row] > threshold ? 1 : 0;
                sum += side * labels[row];
                above += side;
            }
            return Math.min(above, rows.length - above) < smallest
                    ? 0
                    : sum * sum / above + (total - sum) * (total - sum) / (rows.length - above);
        }
    }
}
