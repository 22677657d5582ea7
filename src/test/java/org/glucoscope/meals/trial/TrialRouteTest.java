package org.glucoscope.meals.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertValue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Each test meal is followed by a triangle of two hours on a level of 90, whose area is 60 times its peak. */
class TrialRouteTest extends ServiceTest {
    private static final String BAR = "<b>bar</b>";
    private static final int[][] PEAKS = {{60, 48}, {72, 48}, {84, 72}, {48, 24}};

    @BeforeEach
    void importTrial() {
        StringBuilder readings = new StringBuilder("id,time,gl\n");
        StringBuilder meals = new StringBuilder("id,time,treatment\n");
        for (int subject = 0; subject < PEAKS.length; subject++) {
            int[] peaks = PEAKS[subject];
            readings.append(Samples.rows(
                    "s" + subject + ",",
                    Samples.trace(5, 576, i -> 90 + peaks[i / 288] * Math.max(0, 12 - Math.abs(i % 288 - 108)) / 12)));
            meals.append(
                    "s%1$d,2025-03-03T08:00:00Z,control\ns%1$d,2025-03-04T08:00:00Z,%2$s\n".formatted(subject, BAR));
        }
        api.await(api.upload("cohorts/c/imports", Map.of("r.csv", readings, "m.csv", meals)));
    }

    @Test
    void aBalancedTrialIsThePairedTest() {
        // The differences are -12, -24, -12 and -24, whose standard error is the root of 12.
        JsonNode trial = trial("{'control':'control','response':'ICMAX'}");
        assertThat(Stream.of(
                                "/contrasts/0/estimate",
                                "/contrasts/0/standardError",
                                "/residualSd",
                                "/treatments/0/curve/6/estimate",
                                "/mealCount")
                        .mapToDouble(at -> trial.at(at).asDouble())
                        .toArray())
                .containsExactly(new double[] {-18, Math.sqrt(12), Math.sqrt(24), 33, 8}, within(1e-3));
    }

    @Test
    void areasFollowTheUnit() {
        assertThat(trial("{'control':'control','selection':{'unit':'mmol/L'}}")
                        .at("/contrasts/0/estimate")
                        .asDouble())
                .isCloseTo(-18 * 60 / 18.016, within(1e-6));
    }

    @Test
    void mealsThatCannotBeUsedHaveTheirReasons() {
        api.post(
                        "subjects/s0/meals",
                        "{'meals':[{'time':'2025-03-03T08:01:00Z','treatment':'control'},{'time':'2025-03-03T13:00:00Z'},{'time':'2025-03-04T13:00:00Z','treatment':'rare'},{'time':'2025-03-09T08:00:00Z','treatment':'control'}]}")
                .json();
        JsonNode trial = trial("{'control':'control'}");
        assertThat(trial.get("subjects")
                        .valueStream()
                        .filter(meal -> meal.get("response").isNull())
                        .map(meal -> meal.get("reason").asString()))
                .containsExactly(
                        "The same treatment was logged just before, and counts once.",
                        "It has no treatment of the trial.",
                        "Too few subjects had its treatment.",
                        "The readings do not give its baseline and the two hours after it.");
        assertThat(Samples.each(trial.get("warnings"), "code")).contains("MEALS_LEFT_OUT", "MEALS_OVERLAP");
    }

    @Test
    void anUnknownControlOrALoneTreatmentIsRefused() {
        assertThat(api.failure(api.post("cohorts/c/trials", "{'control':'placebo'}"), "UNKNOWN_VARIABLE"))
                .contains("control");
        assertThat(api.failure(
                        api.post("cohorts/c/trials", "{'control':'control','treatments':['control']}"),
                        "INSUFFICIENT_DATA"))
                .contains("another treatment");
        // The first day has no 24 h baseline.
        api.failure(api.post("cohorts/c/trials", "{'control':'control','baseline':'CGB'}"), "INSUFFICIENT_DATA");
    }

    @Test
    void aTreatmentStaysTextInChartsAndSurvivesAnExport() {
        assertThat(api.get(trial("{'control':'control'}").get("path").asString() + "/charts/forest")
                        .text())
                .contains("&lt;b&gt;bar", "\u22121080 (\u22121740 to \u2212419)")
                .doesNotContain(BAR);
        api.await(api.send(
                "cohorts/again/imports?idPrefix=x", api.get("cohorts/c/export").bytes()));
        assertThat(Samples.each(api.get("subjects/xs0/meals").json().get("items"), "treatment"))
                .containsExactly("control", BAR);
    }

    @Test
    void aMealSentAgainWithItsTreatmentIsOneMeal() {
        api.post("subjects/s0/meals", "{'meals':[{'time':'2025-03-03T08:00:00Z'}]}")
                .json();
        assertThat(api.get("subjects/s0/meals").json().get("items")).hasSize(2);
    }

    @Test
    void aTreatmentOnEveryReadingMakesNoMeals() {
        api.put("subjects/a", "{}").json();
        api.send("subjects/a/uploads", "treatment,time,glucose\n" + Samples.rows("metformin,", Samples.simulated(1, 1)))
                .json();
        assertThat(api.get("subjects/a/meals").json().get("items")).isEmpty();
    }

    @Test
    void aTrialLeftWithTwoPeopleIsDeleted() {
        String path = trial("{'control':'control'}").get("path").asString();
        api.delete("subjects/s0");
        assertThat(api.get(path).json().get("subjects")).hasSize(6);
        api.delete("subjects/s1");
        api.get(path).problem(404, "NOT_FOUND");
    }

    @Test
    void aBaselineStudySizesFromItsControl() {
        JsonNode study = api.await(
                api.post("cohorts/c/baseline-studies", Map.of("mealTypes", List.of("OTHER"), "control", BAR)));
        assertValue(study.at("/overall/sampleSizes/icmaxAtMeal/sd").asDouble(), Math.sqrt(384));
        assertThat(study.get("sizedFrom").asString()).contains(BAR, "4 meals");
    }

    private JsonNode trial(String request) {
        return api.await(api.post("cohorts/c/trials", request));
    }
}
