package org.glucoscope.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.glucoscope.testing.Checks.assertNumbers;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are from R 4.2. */
class StatisticalTestsTest {
    @ParameterizedTest
    @CsvSource({
        "3,0.99482938,8.62549123e-01",
        "4,0.9439741276,0.6787011023",
        "5,0.91202649,4.79863712e-01",
        "6,0.8831429548,0.2838030661",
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

    @Test
    void correlationsAgreeWithR() {
        double[] x = {1, 2, 3, 4, 5, 6, 7, 9};
        double[] y = {2, 1, 4, 3, 7, 5, 6, 12};
        assertValues(
                new double[] {
                    Stats.pearson(x, y),
                    Stats.spearman(x, y),
                    Stats.covariance(x, y),
                    RankTests.correlationPValue(0.896080231, 8)
                },
                0.896080231,
                0.880952381,
                8.285714286,
                0.002591529162);
    }

    @Test
    void tooFewOrConstantValuesGiveNoStatistic() {
        double[] one = {1};
        double[] flat = {2, 2, 2};
        assertThat(List.of(
                        Stats.sd(one),
                        Stats.covariance(one, one),
                        Stats.spearman(one, one),
                        Stats.pearson(flat, new double[] {1, 2, 3}),
                        Stats.median(new double[0]),
                        RankTests.correlationPValue(0.5, 2),
                        RankTests.kruskalWallis(flat, new int[] {0, 1, 1})))
                .containsOnly(Double.NaN);
        assertThat(ShapiroWilk.of(flat)).isNull();
    }

    @Test
    void quantilesAreOfTypeSeven() {
        double[] values = {40, 10, 20, 80};
        assertValues(Vectors.of(3, i -> Stats.quantile(values, 0.45 * i)), 10, 27, 68);
        assertValues(Vectors.of(3, i -> Stats.quantileOfSorted(Stats.sorted(values), 0.45 * i)), 10, 27, 68);
        assertNumbers(Estimate.of(7, Vectors.of(202, i -> i == 201 ? Double.NaN : i)), 7, 5, 195);
    }

    @Test
    void calibrationBinsAreEqualSharesByPrediction() {
        assertThat(CalibrationBin.of(new double[] {1, 2, 3, 5}, new double[] {8, 2, 6, 4}, 2))
                .containsExactly(new CalibrationBin(2, 3, 3.5), new CalibrationBin(2, 7, 2));
    }

    @Test
    void aProjectionOntoRisingSequencesPoolsWhatFalls() {
        assertValues(Isotonic.project(new double[] {1, 6, 4, 2, 9}), 1, 4, 4, 4, 9);
    }

    @Test
    void isotonicRegressionPoolsTiesInX() {
        Isotonic fit = Isotonic.fit(new double[] {1, 1, 3}, new double[] {1, 5, 8}, new double[] {3, 1, 1});
        assertValues(new double[] {fit.at(1), fit.at(2.5)}, 2, 6.5);
    }

    @Test
    void aBootstrapResamplesWholeGroups() {
        // 50 groups of four equal values, half 0 and half 1: the mean's SD is that of 50 coins.
        int[] groups = IntStream.range(0, 200).map(row -> row / 4).toArray();
        Estimate mean = Resampling.bootstrap(
                groups,
                2000,
                1,
                rows -> Arrays.stream(rows)
                        .map(row -> groups[row] % 2)
                        .average()
                        .orElseThrow());
        assertThat(new double[] {mean.estimate(), mean.low(), mean.high()})
                .containsExactly(new double[] {0.5, 0.36, 0.64}, within(0.021));
    }
}
