package org.glucoscope.homeostasis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HomeostasisRouteTest extends ServiceTest {
    @Test
    void tooFewEpisodesGiveNoEstimateButAReason() {
        String subject = subject("a", Samples.simulated(1, 1));
        JsonNode result = api.get(subject + "/homeostasis").json();
        assertThat(result.get("peaks").isNull()).isTrue();
        assertThat(result.at("/absent/0/reason").asString()).contains("needs 5 peaks");
        api.get(subject + "/homeostasis/dynamics").problem(422, "INSUFFICIENT_DATA");
    }

    @Test
    void doubleTopsAndClippedReadingsAreFlagged() {
        IntToDoubleFunction twinPeak = i -> 100
                + 5 * Math.cos(i * Math.PI / 20)
                + 90 * (Math.exp(-Math.pow(i - 37, 2) / 6) + Math.exp(-Math.pow(i - 43, 2) / 6));
        assertThat(api.get(subject("twin", Samples.trace(5, 80, twinPeak)) + "/homeostasis")
                        .json()
                        .at("/episodes/0/flags")
                        .toString())
                .contains("MULTIMODAL")
                .doesNotContain("CLIPPED");
        Trace high = Samples.trace(5, 200, i -> Math.min(400, 280 + 150 * Math.sin(i / 8.0)));
        assertThat(api.get(subject("high", high) + "/homeostasis")
                        .json()
                        .at("/episodes/1/flags")
                        .toString())
                .contains("CLIPPED");
    }

    @Test
    void aSimulatedResponseToAConstantInputSettlesAtTheEquilibrium() {
        String parameters = "'parameters':{'a1':0.02,'a2':0.03,'lambda':0.04,'setPointMmolL':5}";
        assertThat(api.post("homeostasis/dynamics", "{" + parameters + ",'input':0.3003}")
                        .json()
                        .get("equilibriumExcess")
                        .asDouble())
                .isCloseTo(1, within(1e-9));
        assertThat(api.post(
                                "homeostasis/simulations",
                                "{" + parameters
                                        + ",'input':{'amplitude':0.3003,'centreMinutes':0,'widthMinutes':1e8}}")
                        .json()
                        .at("/points/300/glucoseMmolL")
                        .asDouble())
                .isCloseTo(6, within(1e-6));
        assertThat(api.post("homeostasis/dynamics", "{'parameters':{'a1':-1}}").refusal(400, "INVALID_REQUEST"))
                .contains("a1");
    }

    @Test
    void aCohortStudyRelatesTheGainToHba1cAndListsEveryEpisode() {
        JsonNode study =
                api.await(api.post(cohort("c", 16, 5) + "/homeostasis-studies", "{'compareBy':['hba1c','sex']}"));
        JsonNode gain = study.get("distributions")
                .valueStream()
                .filter(item -> item.get("parameter").asString().equals("gain"))
                .findFirst()
                .orElseThrow();
        assertThat(gain.at("/comparisons/0/spearman").asDouble()).isLessThan(-0.5);
        assertThat(Samples.each(gain.at("/comparisons/1/groups"), "name")).containsExactly("F", "M");
        assertThat(gain.at("/comparisons/0/spearmanGivenMeanAndSd").asDouble(-1))
                .isGreaterThan(gain.at("/comparisons/0/spearman").asDouble());
        assertThat(gain.get("qqSample")).hasSize(16);
        assertThat(api.get(study.get("path").asString() + "/episodes")
                        .text()
                        .lines()
                        .filter(line -> line.startsWith("p1,")))
                .hasSize(api.get("subjects/p1/homeostasis")
                        .json()
                        .get("episodes")
                        .size());
    }

    @Test
    void aSlowFallFromAHighLevelIsBoundedFlaggedAndOutsideThePopulation() {
        // From 12 to 7 mmol/L over nine hours, and back in three.
        JsonNode result = api.get(subject(
                                "a",
                                Samples.trace(
                                        5,
                                        576,
                                        i -> 18
                                                * (i % 144 < 108
                                                        ? 12 - 5.0 * (i % 144) / 108
                                                        : 7 + 5.0 * (i % 144 - 108) / 36)))
                        + "/homeostasis")
                .json();
        assertThat(result.get("episodes").valueStream()).isNotEmpty().allSatisfy(episode -> {
            double amplitude = Math.abs(episode.at("/input/amplitude").asDouble());
            assertThat(amplitude).isLessThanOrEqualTo(2 + 1e-9);
            assertThat(episode.get("flags").toString().contains("IMPLAUSIBLE_INPUT"))
                    .isEqualTo(amplitude > 1.8);
        });
        assertThat(Samples.each(result.get("warnings"), "code")).contains("OUTSIDE_VALIDATED_POPULATION");
    }
}
