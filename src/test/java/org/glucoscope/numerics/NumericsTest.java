package org.glucoscope.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.Function;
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
        double[] start = {-1.2, 1};
        double[] lowest = {-5, -5};
        assertThat(LevenbergMarquardt.minimise(rosenbrock, start, lowest, new double[] {5, 5}, 1e-14)
                        .point())
                .containsExactly(new double[] {1, 1}, within(1e-5));
        assertThat(LevenbergMarquardt.minimise(rosenbrock, start, lowest, new double[] {0.5, 5}, 1e-14)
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
}
