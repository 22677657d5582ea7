package org.glucoscope.glucodensity.wasserstein;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.glucodensity.wasserstein.method.DistributionRegression;
import org.glucoscope.glucodensity.wasserstein.method.EnergyClusters;
import org.glucoscope.glucodensity.wasserstein.method.EnergyTest;
import org.glucoscope.glucodensity.wasserstein.method.KernelRegression;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Figures;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class WassersteinTest extends ServiceTest {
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
        assertThat(size).isBetween(0.035, 0.065);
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
    void kernelRegressionMatchesHandCalculation() {
        double[][] distances = {{0, 1}, {1, 0}};
        double k = Math.exp(-0.5);
        assertThat(new KernelRegression(1, null)
                        .train(distances, new double[] {0, 10})
                        .applyAsDouble(distances[0]))
                .isCloseTo(10 * k / (1 + k), within(1e-12));
        assertThat(new KernelRegression(1, 0.5)
                        .train(distances, new double[] {0, 10})
                        .applyAsDouble(distances[0]))
                .isCloseTo(5 - 5 * (1 - k) / (1.5 - k), within(1e-12));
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
    void theToolsFindTheStructureOfASimulatedCohort() {
        String cohort = cohort("c", 40, 2);
        JsonNode distances = api.get(cohort + "/distances?unit=mmol/L").json();
        assertThat(distances.at("/distances/0/1").asDouble())
                .isCloseTo(Wasserstein.distance(quantiles("p1"), quantiles("p10")) / 18.016, within(1e-9));
        assertThat(api.await(api.post(cohort + "/group-tests", "{'groupBy':'progressed'}"))
                        .get("pValue")
                        .asDouble())
                .isLessThan(0.01);
        api.failure(api.post(cohort + "/group-tests", "{'groupBy':'age'}"), "UNSUITABLE_VARIABLE");
        JsonNode clustering = api.await(api.post(cohort + "/clusterings", "{'clusters':2}"));
        assertThat(api.post(clustering.get("path").asString() + "/assignments", "{'subject':'p1'}")
                        .json()
                        .get("cluster"))
                .isEqualTo(clustering.at("/subjects/0/cluster"));
        for (String method : List.of("KERNEL", "KERNEL_RIDGE")) {
            JsonNode model =
                    api.await(api.post(cohort + "/kernel-models", Map.of("outcome", "hba1c", "method", method)));
            assertThat(model.get("r2").asDouble()).isGreaterThan(0.6);
            assertThat(api.post(model.get("path").asString() + "/predictions", "{'subject':'p1'}")
                            .json()
                            .at("/predicted/estimate")
                            .asDouble())
                    .isCloseTo(model.at("/subjects/0/observed").asDouble(), within(0.6));
        }
        assertThat(api.await(api.post(cohort + "/distribution-models", "{'covariates':['hba1c','sex']}"))
                        .get("crossValidatedR2")
                        .asDouble())
                .isGreaterThan(0.5);
    }

    private double[] quantiles(String subject) {
        return Samples.numbers(
                api.get("subjects/" + subject + "/glucodensity").json().at("/glucose/quantiles"));
    }

    private static List<double[]> shifts(double... by) {
        return Arrays.stream(by)
                .mapToObj(shift -> Vectors.of(100, j -> 80 + j + shift))
                .toList();
    }
}
