package org.glucoscope.glucodensity.wasserstein.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.glucodensity.regression.method.Recoding;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Figures;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnergyAndKernelTest {
    @Test
    void distancesMeansAndTheEnergyStatisticMatchHandCalculation() {
        List<double[]> curves = shifts(0, 2, 10, 12);
        assertThat(Wasserstein.distances(curves)[0]).containsExactly(new double[] {0, 2, 10, 12}, within(1e-9));
        assertThat(Wasserstein.variance(curves)).isCloseTo(26, within(1e-9));
        // Mean distances are 10 between the groups and 1 within each; 2 of the 6 splits are as extreme.
        EnergyTest test = EnergyTest.of(
                Wasserstein.distances(curves), new boolean[] {true, true, false, false}, 9999, 1, share -> {});
        assertThat(test.statistic()).isCloseTo(18, within(1e-9));
        assertThat(test.pValue()).isCloseTo(1 / 3.0, within(0.02));
    }

    @Test
    @Tag("simulation")
    void theTwoGroupTestHoldsItsSize() {
        List<double[]> pool = IntStream.range(0, 300)
                .mapToObj(seed -> Profile.of(Samples.simulated(seed, 2), Smoothing.DEFAULT)
                        .get(Signal.GLUCOSE))
                .toList();
        boolean[] inFirst = new boolean[30];
        Arrays.fill(inFirst, 0, 10, true);
        double size = Stats.mean(Vectors.of(2000, run -> {
            List<double[]> curves = Arrays.stream(Resampling.permutation(300, Resampling.random(7, run)))
                    .limit(30)
                    .mapToObj(pool::get)
                    .toList();
            return EnergyTest.of(Wasserstein.distances(curves), inFirst, 199, run, share -> {})
                                    .pValue()
                            <= 0.05
                    ? 1
                    : 0;
        }));
        Figures.report("glucodensity", "two-group test at 5 %%: rejects %.1f %% of 2000 true nulls", 100 * size);
        assertThat(size).isCloseTo(0.049, within(0.003));
    }

    @Test
    void clustersSeparateWhatIsSeparate() {
        List<double[]> curves = shifts(0, 50, 1, 51, 2, 100, 101);
        EnergyClusters clusters = EnergyClusters.fit(Wasserstein.distances(curves), 3, 1, share -> {});
        assertThat(Resampling.groups(Arrays.stream(clusters.labels()).boxed().toList()))
                .containsExactly(0, 1, 0, 1, 0, 2, 2);
        assertThat(clusters.assign(Wasserstein.distances(shifts(60).get(0), curves)))
                .isEqualTo(clusters.labels()[1]);
    }

    @Test
    void aPredictedDistributionNeverDecreases() {
        DistributionRegression fit = DistributionRegression.fit(
                        List.of(new double[] {0}, new double[] {1}),
                        List.of(new double[] {0, 4, 9}, new double[] {2, 4, 9}))
                .orElseThrow();
        assertThat(fit.predict(new double[] {0.5})).containsExactly(new double[] {1, 4, 9}, within(1e-12));
        assertThat(fit.predict(new double[] {3})).containsExactly(new double[] {5, 5, 9}, within(1e-12));
    }

    @Test
    void theEnergyStatisticWeighsUnequalGroups() {
        // The mean distance is 10 between the groups, 0 within the first and 16 / 9 within the second.
        assertValue(
                EnergyTest.of(
                                Wasserstein.distances(shifts(0, 8, 10, 12)),
                                new boolean[] {true, false, false, false},
                                19,
                                1,
                                share -> {})
                        .statistic(),
                0.75 * (20 - 16 / 9.0));
    }

    @Test
    void dispersionIsEachClustersPairwiseSumOverItsSize() {
        assertValue(
                new EnergyClusters(Wasserstein.distances(shifts(0, 1, 5, 20, 26)), new int[] {0, 0, 0, 2, 2}, 3)
                        .dispersion(),
                10 / 3.0 + 3);
    }

    @Test
    void kernelRegressionMatchesHandCalculation() {
        double[] outcomes = {2, 12};
        double k = Math.exp(-9 / 8.0);
        for (KernelRegression settings : List.of(new KernelRegression(2, null), new KernelRegression(2, 0.5))) {
            double predicted = settings.predict(new double[] {0, 3}, outcomes, settings.train(shifts(0, 3), outcomes));
            assertValue(predicted, settings.ridge() == null ? 2 + 10 * k / (1 + k) : 7 - 5 * (1 - k) / (1.5 - k));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void tuningFollowsASmoothOutcomeAndFlattensNoise(boolean ridge) {
        double[][] distances = Wasserstein.distances(shifts(Vectors.grid(0, 39, 40)));
        KernelRegression smooth = KernelRegression.tune(distances, Vectors.of(40, i -> 50 + Math.sin(i / 3.0)), ridge);
        KernelRegression noise = KernelRegression.tune(distances, Vectors.of(40, i -> 50 + i % 2), ridge);
        // The median distance is 12, and the tuning picks the ends of its grids.
        assertValue(smooth.bandwidth(), ridge ? 6 : 1.2);
        assertValue(ridge ? noise.ridge() : noise.bandwidth(), ridge ? 100 : 120);
    }

    @Test
    void collinearCovariatesGiveNoRegression() {
        assertThat(DistributionRegression.fit(
                        List.of(new double[] {0, 1}, new double[] {1, 3}, new double[] {2, 5}), shifts(0, 1, 5)))
                .isEmpty();
    }

    @Test
    void aRecodedRegressionPredictsAlikeForTheCategoriesThatStay() {
        // Of three categories with shifts 0, 4 and 10, the reference goes and the second takes its place.
        DistributionRegression fit = DistributionRegression.fit(
                        List.of(new double[] {0, 0}, new double[] {1, 0}, new double[] {0, 1}), shifts(0, 4, 10))
                .orElseThrow()
                .recoded(new Recoding(new double[] {1, 0}, new double[][] {{-1, 1}}), new double[] {0.5});
        assertValues(
                new double[] {fit.meanCurve()[0], fit.predict(new double[] {0})[0], fit.predict(new double[] {1})[0]},
                87,
                84,
                90);
    }

    private static List<double[]> shifts(double... by) {
        return Arrays.stream(by)
                .mapToObj(shift -> Vectors.of(100, j -> 80 + j + shift))
                .toList();
    }
}
