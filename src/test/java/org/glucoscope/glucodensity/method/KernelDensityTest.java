package org.glucoscope.glucodensity.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.hipparchus.distribution.multivariate.MultivariateNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelDensityTest {
    @ParameterizedTest
    @CsvSource({"1,256", "2,120", "3,48"})
    void binningMatchesTheDirectSumAndIntegratesToOne(int dimensions, int size) {
        Random random = new Random(1);
        double[] common = Vectors.of(300, i -> random.nextGaussian());
        double[][] columns = IntStream.range(0, dimensions)
                .mapToObj(k -> Vectors.of(300, i -> (k + 1) * (common[i] + random.nextGaussian())))
                .toArray(double[][]::new);
        KernelDensity density = KernelDensity.of(columns, Vectors.of(300, i -> 5), size, false);
        assertThat(Stats.sum(density.values()) * density.cellVolume()).isCloseTo(1, within(1e-9));
        MultivariateNormalDistribution kernel =
                new MultivariateNormalDistribution(new double[dimensions], density.bandwidth());
        int centre = IntStream.range(0, dimensions).reduce(0, (cell, k) -> cell * size + size / 2);
        double direct = Stats.mean(Vectors.of(
                300, i -> kernel.density(Vectors.of(dimensions, k -> density.axes()[k][size / 2] - columns[k][i]))));
        assertThat(density.values()[centre]).isCloseTo(direct, withinPercentage(2 * dimensions));
        // Silverman's rule, in its one-dimensional form.
        assertThat(Math.sqrt(KernelDensity.of(new double[][] {common}, Vectors.of(300, i -> 5), size, false)
                        .bandwidth()[0][0]))
                .isCloseTo(1.0592 * Stats.sd(common) * Math.pow(300, -0.2), within(1e-4));
    }

    @Test
    void crossValidationNarrowsTheKernelForTwoSeparateModes() {
        Random random = new Random(1);
        double[][] column = {Vectors.of(1000, i -> 12 * (i % 2) + random.nextGaussian())};
        double[] weights = Vectors.of(1000, i -> 1);
        assertThat(KernelDensity.of(column, weights, 256, true).bandwidth()[0][0])
                .isLessThan(0.3 * KernelDensity.of(column, weights, 256, false).bandwidth()[0][0]);
    }
}
