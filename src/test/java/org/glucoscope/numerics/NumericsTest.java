package org.glucoscope.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class NumericsTest {
    @Property(tries = 40, seed = "1")
    void choleskyAgreesWithEjml(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(30);
        double[][] matrix = Vectors.gram(Stream.generate(() -> Vectors.of(n + 5, i -> random.nextGaussian()))
                .limit(n)
                .toArray(double[][]::new));
        DMatrixRMaj inverse = new DMatrixRMaj(matrix);
        CommonOps_DDRM.invert(inverse);
        Cholesky factor = Cholesky.of(matrix).orElseThrow();
        assertThat(Vectors.concat(factor.inverse())).containsExactly(inverse.data, within(1e-8));
        assertThat(factor.solve(Vectors.of(n, i -> i == 0 ? 1 : 0)))
                .containsExactly(inverse.get2DData()[0], within(1e-8));
        assertThat(factor.logDeterminant())
                .isCloseTo(Math.log(CommonOps_DDRM.det(new DMatrixRMaj(matrix))), within(1e-8));
    }

    @Test
    void anIndefiniteMatrixHasNoFactor() {
        assertThat(Cholesky.of(new double[][] {{1, 2}, {2, 1}})).isEmpty();
    }

    @Test
    void levenbergMarquardtFindsRosenbrocksMinimumAndRespectsBounds() {
        Function<double[], NormalEquations> rosenbrock = x -> {
            NormalEquations equations = new NormalEquations(2);
            equations.add(10 * (x[1] - x[0] * x[0]), new double[] {-20 * x[0], 10}, 1);
            equations.add(1 - x[0], new double[] {-1, 0}, 1);
            return equations;
        };

        assertThat(LevenbergMarquardt.minimise(
                                rosenbrock,
                                new SearchSpace(2).with(0, -1.2, -5, 5).with(1, 1, -5, 5),
                                1e-14)
                        .point())
                .containsExactly(new double[] {1, 1}, within(1e-5));
        assertThat(LevenbergMarquardt.minimise(
                                rosenbrock,
                                new SearchSpace(2).with(0, -1.2, -5, 0.5).with(1, 1, -5, 5),
                                1e-14)
                        .point())
                .containsExactly(new double[] {0.5, 0.25}, within(1e-5));
    }

    @Property(tries = 50, seed = "1")
    void aGroupStaysInOneFoldAndFoldsAreEven(@ForAll long seed) {
        int[] groups = IntStream.range(0, 60).map(row -> row / 3).toArray();
        int[] folds = Resampling.folds(groups, 5, seed);
        assertThat(IntStream.range(0, 60)).allMatch(row -> folds[row] == folds[row - row % 3]);
        assertThat(IntStream.range(0, 5))
                .allMatch(fold -> Resampling.where(60, row -> folds[row] == fold).length == 12);
    }

    @Property(tries = 30, seed = "1")
    void levelsRankEveryValue(@ForAll long seed) {
        double[] sample = new Random(seed).ints(2000, 0, 900).asDoubleStream().toArray();
        Levels levels = Levels.of(sample);
        assertThat(levels.values()).isSorted().doesNotHaveDuplicates();
        assertThat(Vectors.pick(levels.values(), levels.ranks())).containsExactly(sample);
    }

    @Test
    void orderStatisticsAreThoseOfASort() {
        Random random = new Random(5);
        for (int trial = 0; trial < 300; trial++) {
            double spread = trial % 3 == 0 ? 0 : Math.exp(5 * random.nextGaussian());
            double[] values = Vectors.of(1 + random.nextInt(200), i -> Math.rint(spread / random.nextGaussian()) + 1);
            int[] ranks = random.ints(20, 0, values.length).sorted().toArray();
            assertThat(OrderStatistics.at(values, ranks)).isEqualTo(Vectors.pick(Stats.sorted(values), ranks));
        }
    }

    @Test
    void normalEquationsSumWeightedResidualsAndPriors() {
        NormalEquations equations = new NormalEquations(2);
        equations.add(3, new double[] {1, 2}, 2);
        equations.addPrior(1, 1.5, 0.5);
        equations.addCost(1);
        assertValue(equations.cost(), 18 + 9 + 1);
        assertValues(equations.gradient(), 6, 12 + 6);
        assertValues(Vectors.concat(equations.matrix()), 2, 4, 4, 8 + 4);
    }

    @Test
    void eigenvaluesRiseAndTheirVectorsAreRows() {
        Eigen eigen = Eigen.of(new double[][] {{5, 2}, {2, 2}});
        assertValues(eigen.values(), 1, 6);
        assertValue(eigen.vectors()[1][0] / eigen.vectors()[1][1], 2);
    }

    @Test
    void eachStratumIsDealtEvenlyOverTheFolds() {
        int[] folds = Resampling.folds(
                IntStream.range(0, 50).toArray(),
                IntStream.range(0, 50).map(i -> i < 5 ? 1 : 0).toArray(),
                5,
                1);
        assertThat(Arrays.copyOf(folds, 5)).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    }

    @Test
    void aTasksGeneratorIsSeededBySplitMix() {
        // SplittableRandom adds its gamma to the seed and applies the same finaliser.
        long mixed = new SplittableRandom(6 * 0x9E3779B97F4A7C15L + 3 * 0xD1B54A32D192ED03L).nextLong();
        assertThat(Resampling.random(7, 2).nextLong()).isEqualTo(new Random(mixed).nextLong());
    }

    @Test
    void parallelWorkReportsItsShare() {
        List<Double> shares = new ArrayList<>();
        assertThat(Parallel.SERIAL.map(4, shares::add, i -> i * i)).containsExactly(0, 1, 4, 9);
        assertThat(shares).containsExactly(0.25, 0.5, 0.75, 1.0);
    }

    @Test
    void theSplineAgreesWithScipy() {
        // scipy.interpolate.make_smoothing_spline(t, y, w=w, lam=1e3), and the trace of its smoother matrix.
        SmoothingSpline spline = new SmoothingSpline(
                new double[] {0, 5, 10, 16, 20, 30, 35, 40},
                new double[] {100, 104, 115, 131, 140, 133, 121, 118},
                new double[] {5, 5, 5, 5, 5, 15, 15, 15},
                1e3);
        assertThat(spline.values())
                .containsExactly(
                        new double[] {
                            98.24897722,
                            107.8550258,
                            118.15389843,
                            129.53791502,
                            134.22453306,
                            131.12344429,
                            124.15960701,
                            117.37683219
                        },
                        within(1e-7));
        assertThat(spline.firstDerivatives())
                .containsExactly(
                        new double[] {
                            1.88473007,
                            1.994169,
                            2.08154666,
                            1.55538849,
                            0.73730964,
                            -1.19255652,
                            -1.43445094,
                            -1.31760698
                        },
                        within(1e-7));
        assertThat(spline.secondDerivatives())
                .containsExactly(
                        new double[] {0, 0.04377557, -0.00882451, -0.16656155, -0.24247788, -0.14349535, 0.04673759, 0},
                        within(1e-7));
        assertThat(spline.degreesOfFreedom()).isCloseTo(3.9378503033, within(1e-8));
    }

    @Test
    void nonNegativeLeastSquaresHoldsAColumnAtZero() {
        assertValues(
                NonNegativeLeastSquares.solve(new double[][] {{1, 0}, {1, 1}, {0, 0}}, new double[] {0, 1}), 0, 0.5, 0);
        assertValues(NonNegativeLeastSquares.solve(new double[][] {{2, 0}, {1, 1}}, new double[] {7, 3}), 2, 3);
    }

    @Test
    void smallHelpersByHand() {
        assertValues(Vectors.grid(2, 8, 4), 2, 4, 6, 8);
        assertValues(Vectors.concat(Vectors.transpose(new double[][] {{1, 2, 3}, {4, 5, 6}})), 1, 4, 2, 5, 3, 6);
        assertValues(
                new double[] {
                    Stats.sum(new double[0]),
                    Stats.sum(new double[] {1, 2}),
                    Stats.logit(0.8),
                    Stats.logistic(Math.log(4)),
                    Stats.rootMeanSquareError(new double[] {1, 7}, new double[2])
                },
                0,
                3,
                Math.log(4),
                0.8,
                5);
        assertThat(Resampling.groups(List.of("b", "a", "b"))).containsExactly(0, 1, 0);
        SearchSpace space = new SearchSpace(1).with(0, 9, 1, 3);
        assertValues(space.start(), 3);
        assertThat(DoubleStream.of(1, 2, 3).mapToObj(value -> space.isInside(0, value)))
                .containsExactly(false, true, false);
    }
}
