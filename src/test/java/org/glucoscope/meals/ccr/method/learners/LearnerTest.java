package org.glucoscope.meals.ccr.method.learners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.StoredJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LearnerTest {
    /** The ratio rises with the first column and falls with the second. The fourth is the meal's type, and the fifth is context. */
    private static TrainingSet data(long seed) {
        Random random = new Random(seed);
        double[][] rows = Stream.generate(() -> Vectors.of(5, j -> j == 3 ? 0 : random.nextGaussian()))
                .limit(200)
                .toArray(double[][]::new);
        return new TrainingSet(
                rows,
                Vectors.of(200, i -> Stats.logistic(0.5 * rows[i][0] - 0.3 * rows[i][1] + 0.1 * random.nextGaussian())),
                Vectors.of(200, i -> 1),
                IntStream.range(0, 200).map(i -> i / 10).toArray(),
                new TrainingSet.Roles(new int[] {1, -1, 1, 0, 0}, new int[] {0, 1, 2}, 3, 4));
    }

    @ParameterizedTest
    @EnumSource(Learner.class)
    void eachLearnsAKnownRuleRepeatablyAndSurvivesStorage(Learner learner) {
        assumeTrue(learner.isAvailable(), "The native library does not load here");
        TrainingSet fresh = data(2);
        Regressor model = learner.train(data(1), 7);
        double[] predicted = model.predict(fresh.rows());
        assertThat(Stats.rootMeanSquareError(fresh.labels(), predicted))
                .isLessThan(Math.sqrt(0.5) * Stats.sd(fresh.labels()));
        assertThat(learner.train(data(1), 7).predict(fresh.rows())).isEqualTo(predicted);
        assertThat(StoredJson.unpack(StoredJson.pack(model), Regressor.class).predict(fresh.rows()))
                .isEqualTo(predicted);
    }

    @Test
    void lightGbmKeepsItsConstraintEvenOnAColumnOfNoise() {
        assumeTrue(Learner.LIGHTGBM.isAvailable(), "The native library does not load here");
        assertThat(Learner.LIGHTGBM
                        .train(data(1), 7)
                        .predict(IntStream.range(-30, 30)
                                .mapToObj(i -> new double[] {0, 0, i / 10.0, 0, 0})
                                .toArray(double[][]::new)))
                .isSorted();
    }

    @Test
    void filmGradientsMatchFiniteDifferences() {
        Random random = new Random(3);
        TrainingSet batch = data(1).subset(IntStream.range(0, 8).toArray());
        double[][] weights = Stream.generate(() -> Vectors.of(3, k -> random.nextGaussian() / 2))
                .limit(FilmNetwork.weightRows(5, 4))
                .toArray(double[][]::new);
        FilmNetwork network = new FilmNetwork(4, 0, 1, weights);
        Supplier<FilmLoss> loss = () -> FilmLoss.of(network.predict(batch.rows()), batch.labels(), batch.weights());
        double[][] gradient = new double[weights.length][3];
        IntStream.range(0, 8)
                .forEach(i -> network.backward(
                        network.forward(batch.rows()[i], new double[] {1, 1, 1}),
                        loss.get().slopes()[i],
                        gradient));
        for (int j = 0; j < weights.length; j++) {
            for (int k = 0; k < 3; k++) {
                weights[j][k] += 1e-6;
                double above = loss.get().value();
                weights[j][k] -= 2e-6;
                assertThat(gradient[j][k]).isCloseTo((above - loss.get().value()) / 2e-6, within(1e-6));
                weights[j][k] += 1e-6;
            }
        }
    }
}
