package org.glucoscope.glucodensity.wasserstein;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class WassersteinTest extends ServiceTest {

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
}
