package org.glucoscope.meals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Figures;
import org.glucoscope.testing.Reference;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The evidence on CGMacros for the sections on meals in docs/validation.md. The tests share one import, and change nothing in it. */
class MealEvidenceTest extends ServiceTest {
    private static Client cohort;

    @BeforeEach
    void importOnce() {
        if (cohort == null) {
            api.await(api.send("cohorts/c/imports", Samples.zip(Reference.folder("data/cgmacros"))));
            cohort = api;
        }
    }

    /** The expected figures come from an independent program. */
    @ParameterizedTest
    @CsvSource({
        "libre,/overall,0.89,-0.63,0.93,0.95",
        "libre,/groups/0,0.89,-0.44,0.95,0.96",
        "dexcom,/overall,0.87,0.09,0.96,0.97"
    })
    void theBaselineAgainstTheValueAtBreakfast(
            String sensor, String group, double r, double bias, double iauc, double icmax) {
        JsonNode study = study(
                        "baseline-studies",
                        "{'selection':{'sensor':'" + sensor + "','unit':'mmol/L'},'groupBy':'hba1c','cuts':[5.7]}")
                .at(group);
        assertThat(figures(study, "baseline/r", "baseline/bias", "iauc/r", "icmax/r", "meals"))
                .startsWith(new double[] {r, bias, iauc, icmax}, within(0.006));
    }

    /** The expected figures come from an independent program. */
    @Test
    void fourBreakfastsAsATrial() {
        JsonNode trial = study(
                "trials",
                "{'control':'66/22/10','treatments':['24/22/10','66/66/10','66/22/42'],'mealTypes':['BREAKFAST'],'selection':{'sensor':'libre','skipFirstHours':24}}");

        assertThat(figures(trial, "mealCount", "residualSd", "nextTrial/parallel/perGroup", "nextTrial/crossover"))
                .containsExactly(new double[] {323, 1676, 79, 16}, within(3.1))
                .endsWith(79, 16);
        assertThat(figures(
                        trial,
                        "contrasts/0/paired/estimate",
                        "contrasts/0/paired/low",
                        "contrasts/2/paired/estimate",
                        "contrasts/2/paired/high"))
                .containsExactly(new double[] {-2969, -3807, -1808, -1071}, within(1.5));
        assertThat(Samples.each(trial.get("warnings"), "code")).contains("ORDER_NOT_RANDOMISED");
    }

    @Test
    void aTrialIsSizedFromTheControlBreakfast() {
        assertThat(figures(
                        study("baseline-studies", "{'control':'66/22/10','selection':{'sensor':'libre'}}"),
                        "overall/sampleSizes/iaucAtMeal/perGroup"))
                .containsExactly(79);
    }

    @Test
    void theQuickRatioModelOnAndOffTheMenu() {
        JsonNode model = study("ccr-models", "{'preset':'QUICK','seed':101}");
        assertThat(figures(
                        model.get("offMenu"),
                        "newDishes/rmse",
                        "newDishes/meanRmse",
                        "freeChoice/rmse",
                        "freeChoice/meanRmse",
                        "halfWidth"))
                .containsExactly(new double[] {0.141, 0.134, 0.237, 0.224, 0.387}, within(0.001));
        assertThat(figures(model.get("flow"), "meals", "ofType", "covered", "scored"))
                .containsExactly(1706, 871, 863, 639);
        assertThat(figures(model, "evaluation/rmse", "evaluation/meanBaseline/rmse"))
                .containsExactly(new double[] {0.1025, 0.1273}, within(0.002));
    }

    @Test
    void theResponseModelOnTheDexcom() {
        JsonNode evaluation =
                study("response-models", "{'selection':{'sensor':'dexcom'}}").get("evaluation");

        assertThat(figures(evaluation, "rmse", "carbsAndOffset/rmse", "meanRmse", "byInputs/CARBS_ONLY/rmse"))
                .containsExactly(new double[] {30.2, 38.7, 42.6, 31.8}, within(0.1));
        assertThat(evaluation.get("coverage").asDouble()).isBetween(0.895, 0.915);
    }

    private static JsonNode study(String kind, String request) {
        return cohort.await(cohort.post("cohorts/c/" + kind, request));
    }

    private static double[] figures(JsonNode result, String... fields) {
        double[] values = Stream.of(fields)
                .mapToDouble(field -> result.at("/" + field).asDouble())
                .toArray();
        Figures.report("meals", "%s: %s", List.of(fields), Arrays.toString(values));
        return values;
    }
}
