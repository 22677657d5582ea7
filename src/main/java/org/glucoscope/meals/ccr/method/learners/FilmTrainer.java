package org.glucoscope.meals.ccr.method.learners;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/** Trains a {@link FilmNetwork} by AdamW with the settings of the paper's table 2, stopping early on a fifth of the subjects. */
final class FilmTrainer {
    private static final int HIDDEN = 128;
    private static final double DROPOUT = 0.2;
    private static final int EPOCHS = 240;
    private static final int PATIENCE = 40;
    private static final int BATCH = 64;
    private static final double RATE = 2e-3;
    private static final double DECAY = 0.01;

    private final TrainingSet data;
    private final Random random;
    private final FilmNetwork network;
    private final int[] folds;
    private final double[][] momentum;
    private final double[][] spread;
    private int steps;

    FilmTrainer(TrainingSet data, long seed) {
        this.data = data;
        random = Resampling.random(seed, 0);
        int firstContext = data.roles().firstContext();
        double[][] weights = new double[FilmNetwork.weightRows(data.width(), firstContext)][HIDDEN];
        for (int j = 0; j < firstContext; j++) {
            weights[j] = Vectors.of(HIDDEN, k -> random.nextGaussian() / Math.sqrt(firstContext));
        }
        weights[weights.length - 2] = Vectors.of(HIDDEN, k -> random.nextGaussian() / HIDDEN);
        network = new FilmNetwork(firstContext, data.meanLabel(), Math.max(1e-6, Stats.sd(data.labels())), weights);
        folds = Resampling.folds(data.subjects(), 5, seed);
        momentum = new double[weights.length][HIDDEN];
        spread = new double[weights.length][HIDDEN];
    }

    FilmNetwork train() {
        TrainingSet watched = data.subset(Resampling.where(folds.length, i -> folds[i] == 0));
        int[] training = Resampling.where(folds.length, i -> folds[i] != 0);
        FilmNetwork best = network.copy();
        double least = Double.POSITIVE_INFINITY;
        for (int epoch = 0, lastGain = 0; epoch < EPOCHS && epoch - lastGain <= PATIENCE; epoch++) {
            int[] order = Arrays.stream(Resampling.permutation(training.length, random))
                    .map(i -> training[i])
                    .toArray();
            for (int from = 0; from < order.length; from += BATCH) {
                step(Arrays.copyOfRange(order, from, Math.min(order.length, from + BATCH)));
            }
            double error = Stats.rootMeanSquareError(watched.labels(), network.predict(watched.rows()));
            if (error < least) {
                least = error;
                lastGain = epoch;
                best = network.copy();
            }
        }
        return best;
    }

    private void step(int[] batch) {
        List<FilmNetwork.Pass> passes = Arrays.stream(batch)
                .mapToObj(row -> network.forward(
                        data.rows()[row],
                        Vectors.of(HIDDEN, k -> random.nextFloat() < DROPOUT ? 0 : 1 / (1 - DROPOUT))))
                .toList();
        double[] slopes = FilmLoss.of(
                        Vectors.of(passes, FilmNetwork.Pass::output),
                        Vectors.of(batch.length, i -> (data.labels()[batch[i]] - network.mean()) / network.scale()),
                        Vectors.pick(data.weights(), batch))
                .slopes();
        double[][] gradient = new double[momentum.length][HIDDEN];
        for (int i = 0; i < batch.length; i++) {
            network.backward(passes.get(i), slopes[i], gradient);
        }
        steps++;
        double rate = RATE * Math.sqrt(1 - Math.pow(0.999, steps)) / (1 - Math.pow(0.9, steps));
        for (int j = 0; j < gradient.length; j++) {
            double[] weights = network.weights()[j];
            for (int k = 0; k < HIDDEN; k++) {
                momentum[j][k] = 0.9 * momentum[j][k] + 0.1 * gradient[j][k];
                spread[j][k] = 0.999 * spread[j][k] + 0.001 * gradient[j][k] * gradient[j][k];
                weights[k] -= rate * momentum[j][k] / (Math.sqrt(spread[j][k]) + 1e-8) + RATE * DECAY * weights[k];
            }
        }
    }
}
