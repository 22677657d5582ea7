package org.glucoscope.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are from R 4.2. */
class StatisticalTestsTest {
    @ParameterizedTest
    @CsvSource({
        "3,0.99482938,8.62549123e-01",
        "5,0.91202649,4.79863712e-01",
        "11,0.80577972,1.12082040e-02",
        "12,0.78621526,6.55852742e-03",
        "40,0.79031375,4.28180068e-06",
        "500,0.86668015,3.05212467e-20"
    })
    void shapiroWilkAgreesWithR(int n, double w, double p) {
        ShapiroWilk test = ShapiroWilk.of(Vectors.of(n, i -> Math.exp(Math.sin((i + 1.0) * (i + 1)))));
        assertThat(test.w()).isCloseTo(w, within(1e-7));
        assertThat(test.pValue()).isCloseTo(p, withinPercentage(0.001));
    }

    @Test
    void kruskalWallisAgreesWithR() {
        assertThat(RankTests.kruskalWallis(
                        new double[] {1, 2, 2, 5, 3, 7, 8, 8, 4}, new int[] {0, 0, 0, 1, 1, 1, 2, 2, 2}))
                .isCloseTo(0.0484003329, within(1e-9));
    }

    @Test
    void aPartialCorrelationMatchesHandCalculation() {
        // The three rank correlations are 0.6 between x and y, and 0.8 of each with z.
        assertThat(RankTests.partialSpearman(
                        new double[] {2, 1, 3, 4}, new double[] {1, 2, 4, 3}, new double[] {1, 2, 3, 4}))
                .isCloseTo(-0.04 / 0.36, within(1e-9));
    }

    @Test
    void isotonicRegressionPoolsViolatorsByWeight() {
        Isotonic fit = Isotonic.fit(new double[] {3, 1, 2}, new double[] {1, 0, 5}, new double[] {3, 1, 1});
        assertThat(new double[] {fit.at(0), fit.at(1.875), fit.at(9)})
                .containsExactly(new double[] {0, 1, 2}, within(1e-12));
    }
}
