package org.glucoscope.glucodensity.wasserstein;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertValue;

import java.util.Map;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class WassersteinTest extends ServiceTest {

    @Test
    void distancesAreThoseOfTheProfilesInTheUnitAskedFor() {
        JsonNode distances =
                api.get(cohort("c", 2, 2) + "/distances?unit=mmol/L").json();
        assertValue(
                distances.at("/distances/0/1").asDouble(),
                Wasserstein.distance(quantiles("p1"), quantiles("p2")) / 18.016);
    }

    @Test
    void thoseWhoProgressedDiffer() {
        assertThat(study("group-tests", "{'groupBy':'progressed'}")
                        .get("pValue")
                        .asDouble())
                .isLessThan(0.01);
    }

    @Test
    void aNumberMakesNoTwoGroups() {
        api.failure(api.post(cohort("c", 6, 1) + "/group-tests", "{'groupBy':'age'}"), "UNSUITABLE_VARIABLE");
    }

    @Test
    void aMemberIsAssignedToTheirOwnCluster() {
        JsonNode clustering = study("clusterings", "{'clusters':2}");
        assertThat(api.post(clustering.get("path").asString() + "/assignments", "{'subject':'p1'}")
                        .json()
                        .get("cluster"))
                .isEqualTo(clustering.at("/subjects/0/cluster"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"KERNEL", "KERNEL_RIDGE"})
    void aKernelModelPredictsHba1c(String method) {
        JsonNode model = study("kernel-models", Map.of("outcome", "hba1c", "method", method));
        assertThat(model.get("r2").asDouble()).isGreaterThan(0.6);
        assertThat(api.post(model.get("path").asString() + "/predictions", "{'subject':'p1'}")
                        .json()
                        .at("/predicted/estimate")
                        .asDouble())
                .isCloseTo(model.at("/subjects/0/observed").asDouble(), within(0.6));
    }

    @Test
    void hba1cExplainsTheDistribution() {
        assertThat(study("distribution-models", "{'covariates':['hba1c','sex']}")
                        .get("crossValidatedR2")
                        .asDouble())
                .isGreaterThan(0.5);
    }

    private JsonNode study(String kind, Object request) {
        return api.await(api.post(cohort("c", 40, 2) + "/" + kind, request));
    }

    private double[] quantiles(String subject) {
        return Samples.numbers(
                api.get("subjects/" + subject + "/glucodensity").json().at("/glucose/quantiles"));
    }
}
