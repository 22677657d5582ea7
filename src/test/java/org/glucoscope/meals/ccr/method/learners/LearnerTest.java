package org.glucoscope.meals.ccr.method.learners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertNumbers;
import static org.glucoscope.testing.Checks.assertValues;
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

    @Test
    void byHandTheBestSplitOfTwoLeaves() {
        // Below bin 1 the leaves hold sums of 7 and -3 with weights of 3 and 4; above it, -20 and 22 with 5 and 4. The
        // penalty is 7.
        SymmetricBoosting.Split split = SymmetricBoosting.bestSplit(
                4,
                new int[] {0, 1, 2, 0, 1, 2},
                2,
                new int[] {0, 0, 0, 1, 1, 1},
                2,
                new double[] {2, 3, -4, -2, 3, 5.5},
                new double[] {2, 1, 5, 3, 1, 4});
        assertNumbers(split, 4, 1, 49 / 10.0 + 9 / 11.0 + 400 / 12.0 + 484 / 11.0);
    }

    @Test
    void byHandEachLevelOfASymmetricTreeSetsOneBit() {
        SymmetricBoosting.Tree tree =
                new SymmetricBoosting.Tree(new int[] {0, 1}, new double[] {1, 1}, new float[] {10, 11, 12, 13});
        assertValues(
                Stream.of(new double[] {1, 1}, new double[] {2, 1}, new double[] {1, 2})
                        .mapToDouble(tree::predict)
                        .toArray(),
                10,
                11,
                12);
    }

    @Test
    void byHandTheScoreOfARandomSplit() {
        ExtraTrees.Grower grower =
                new ExtraTrees.Grower(new double[0][], new double[] {1, 2, 4, 8, 16}, 2, new Random(1));
        assertValues(
                Vectors.of(
                        4,
                        threshold ->
                                grower.score(new double[] {0, 1, 2, 3, 4}, new int[] {0, 1, 2, 3, 4}, threshold, 31)),
                0,
                9 / 2.0 + 784 / 3.0,
                49 / 3.0 + 576 / 2.0,
                0);
    }

    @Test
    void byHandTheThreePartsOfTheLoss() {
        // Errors of 0.5, -2 and -0.5; sums of squares of 2 and 43/6 with a product of 3; and three ordered pairs, whose
        // outputs differ by 1, 2 and -1.
        double order = Math.log1p(Math.exp(-1)) + Math.log1p(Math.exp(-2)) + Math.log1p(Math.exp(1));
        assertThat(FilmLoss.of(new double[] {1.5, 2.5, 3.5}, new double[] {1, 4.5, 4}, new double[] {1, 2, 1})
                        .value())
                .isCloseTo(
                        (0.125 + 2 * 1.5 + 0.125) / 4 + 0.5 * (1 - 3 / Math.sqrt(2 * 43 / 6.0)) + 0.2 / 3 * order,
                        within(1e-7));
    }

    @Test
    void byHandContextScalesAndShiftsTheHiddenLayer() {
        // (1 + 0.5 x 1 + 0.25 x 2) (2 x 3 + 1) + 3 x 1 + 5 x 2 is 27.
        double[][] weights = {{2}, {1}, {0.5}, {3}, {0.25}, {5}, {0.1}, {0.3}};
        assertThat(FilmNetwork.weightRows(3, 1)).isEqualTo(weights.length);
        assertValues(new FilmNetwork(1, 0.4, 0.1, weights).predict(new double[][] {{3, 1, 2}}), 0.7);
    }
}
