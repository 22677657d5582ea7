package org.glucoscope.meals.ccr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CcrRouteTest extends ServiceTest {
    @Test
    void aStoredModelPredictsANewSubjectAndSaysWhatItLacks() {
        String cohort = cohort("c", 12, 5);
        JsonNode model = api.await(api.post(cohort + "/ccr-models", "{'preset':'QUICK'}"));
        assertThat(api.await(api.post(cohort + "/ccr-models", "{'preset':'QUICK'}"))
                        .get("meals"))
                .isEqualTo(model.get("meals"));
        assertThat(api.await(api.post(cohort + "/ccr-models", "{'preset':'QUICK','seed':2}"))
                        .get("meals"))
                .isNotEqualTo(model.get("meals"));
        assertThat(model.get("meals").size() + model.get("excluded").size())
                .isEqualTo(model.at("/flow/meals").asInt());
        subject("new", Samples.simulated(50, 1));
        String predictions = model.get("path").asString() + "/predictions";
        JsonNode meal = api.post(
                        predictions,
                        Map.of(
                                "subject",
                                "new",
                                "type",
                                "BREAKFAST",
                                "time",
                                SimulatedPerson.of(50, 1).meals().get(0).time().toString()))
                .json()
                .at("/meals/0");
        assertThat(meal.get("predicted").asDouble())
                .isStrictlyBetween(meal.get("low").asDouble(), meal.get("high").asDouble());
        assertThat(meal.get("flags").toString()).contains("ONE_SENSOR", "NO_CONTEXT", "FEW_MEALS");
        JsonNode uncovered = api.post(predictions, "{'subject':'new','time':'2025-03-03T23:00:00Z'}")
                .json()
                .at("/meals/0");
        assertThat(uncovered.get("predicted").isNull()).isTrue();
        assertThat(uncovered.get("reason").asString()).contains("three hours");
        JsonNode plain = api.post(predictions, "{'subject':'p1'}").json();
        JsonNode personal =
                api.post(predictions, "{'subject':'p1','personalise':true}").json();
        assertThat(personal.at("/meals/0")).isEqualTo(plain.at("/meals/0"));
        assertThat(personal.get("meals")).isNotEqualTo(plain.get("meals"));
        assertThat(Samples.each(plain.get("warnings"), "code")).contains("TRAINING_SUBJECT");
    }

    @Test
    void tooFewMealsAreRefusedWithTheCounts() {
        assertThat(api.failure(api.post(cohort("c", 3, 1) + "/ccr-models", "{}"), "INSUFFICIENT_DATA"))
                .contains("50 scored meals from 10 subjects");
    }
}
