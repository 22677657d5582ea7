package org.glucoscope.glucodensity.regression.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 256, 257, 1000})
    void foldedRowsHaveTheCrossProductsOfAllRows(int count) {
        Random random = new Random(count);
        // One column is zero, one repeats another, and one is far from zero.
        double[][] rows = Vectors.rows(count, i -> {
            double x = random.nextGaussian();
            return new double[] {1, 0, x, 2 * x, 1000 + random.nextGaussian(), random.nextDouble()};
        });
        CrossProducts sums = new CrossProducts(6);
        Arrays.stream(rows).forEach(row -> sums.add(Arrays.copyOf(row, 5), row[5], 3));
        double[][] columns = sums.columns();
        assertThat(columns[0].length).isLessThanOrEqualTo(6 + CrossProducts.BLOCK_ROWS);
        assertThat(Vectors.concat(Vectors.gram(columns)))
                .containsExactly(
                        Vectors.scaled(Vectors.concat(Vectors.gram(Vectors.transpose(rows))), 9), within(1e-4));
        assertThat(new Projection(Arrays.copyOf(columns, 4)).aliased()).containsExactly(1, 3);
    }

    /** More subjects than the design keeps rows of, with an outcome that is exactly linear in a covariate and the mean quantile. */
    @Test
    void aLargeCohortGivesBackItsCoefficients() {
        Random random = new Random(1);
        List<Predictors> subjects = Lists.of(25_000, i -> {
            double low = 60 + 40 * random.nextDouble();
            return new Predictors(
                    new double[] {random.nextGaussian()},
                    List.of(Vectors.grid(low, low + 50 + 100 * random.nextDouble(), 100)));
        });
        ToDoubleFunction<Predictors> truth = subject -> 2 * subject.covariates()[0]
                + 0.1 * Stats.mean(subject.quantiles().get(0));
        Regression model = new RegressionTrainer(Family.GAUSSIAN, Criterion.REML)
                .fit(
                        subjects,
                        Vectors.of(subjects, subject -> truth.applyAsDouble(subject) + 0.5 * random.nextGaussian()));
        assertThat(model.coefficients()[1]).isCloseTo(2, within(0.01));
        assertThat(model.standardError(1)).isCloseTo(0.5 / Math.sqrt(25_000), within(1e-4));
        assertThat(model.scale()).isCloseTo(0.25, within(0.007));
        assertThat(model.predict(subjects.get(24_999)))
                .isCloseTo(truth.applyAsDouble(subjects.get(24_999)), within(0.03));
    }
}
