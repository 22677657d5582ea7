package org.glucoscope.meals.ccr;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import java.util.stream.IntStream;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CcrRouteTest extends ServiceTest {
    @Test
    void theSeedFixesTheModel() {
        String models = cohort("c", 12, 4) + "/ccr-models";
        JsonNode meals = api.await(api.post(models, "{'preset':'QUICK'}")).get("meals");
        assertThat(api.await(api.post(models, "{'preset':'QUICK'}")).get("meals"))
                .isEqualTo(meals);
        assertThat(api.await(api.post(models, "{'preset':'QUICK','seed':2}")).get("meals"))
                .isNotEqualTo(meals);
    }

    @Test
    void everyMealIsScoredOrExcluded() {
        JsonNode model = model();
        assertThat(model.get("meals").size() + model.get("excluded").size()).isEqualTo(12 * 4 * 3);
    }

    @Test
    void aPredictionSaysWhatItLacks() {
        subject("new", Samples.simulated(50, 1));
        JsonNode meal = api.post(
                        predictions(),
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
    }

    @Test
    void aMealWithoutReadingsAfterItGetsAReason() {
        JsonNode uncovered = api.post(predictions(), "{'subject':'p1','time':'2025-03-06T23:00:00Z'}")
                .json()
                .at("/meals/0");
        assertThat(uncovered.get("predicted").isNull()).isTrue();
        assertThat(uncovered.get("reason").asString()).contains("three hours");
    }

    @Test
    void personalisationChangesAllButTheFirstMeal() {
        String predictions = predictions();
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

    @Test
    void moreMealsThanAnyoneEatsAreRefusedButOneOfThemIsPredicted() {
        String predictions = predictions();
        Instant first = Instant.ofEpochSecond(Samples.START + 7201);
        api.post(
                        "subjects/p1/meals",
                        Map.of(
                                "meals",
                                IntStream.range(0, 1000)
                                        .mapToObj(i -> Map.of(
                                                "time",
                                                first.plusSeconds(60L * i).toString()))
                                        .toList()))
                .json();
        assertThat(api.post(predictions, "{'subject':'p1'}").refusal(413, "LIMIT_EXCEEDED"))
                .contains("time of one meal");
        assertThat(api.post(predictions, Map.of("subject", "p1", "time", first.toString()))
                        .json()
                        .at("/meals/0/predicted")
                        .asDouble())
                .isBetween(0.01, 0.99);
    }

    private JsonNode model() {
        return api.await(api.post(cohort("c", 12, 4) + "/ccr-models", "{'preset':'QUICK'}"));
    }

    private String predictions() {
        return model().get("path").asString() + "/predictions";
    }

    @Test
    void aMealOffTheMenuWarnsAndHasAWiderInterval() {
        String predictions = operator.await(operator.post(
                                "cohorts/demo/ccr-models",
                                "{'preset':'QUICK','mealTypes':['BREAKFAST'],'selection':{'to':'2025-03-06'}}"))
                        .get("path")
                        .asString()
                + "/predictions";
        String unlogged = "{'subject':'demo-001','time':'2025-03-05T07:00:07Z','type':'BREAKFAST','sameMenu':%s}";
        JsonNode unknown = operator.post(predictions, unlogged.formatted(false)).json();
        JsonNode stated = operator.post(predictions, unlogged.formatted(true)).json();
        assertThat(Samples.each(unknown.get("warnings"), "code")).contains("OFF_MENU");
        assertThat(Samples.each(stated.get("warnings"), "code")).doesNotContain("OFF_MENU");
        assertThat(unknown.at("/meals/0/low").asDouble())
                .isLessThan(stated.at("/meals/0/low").asDouble());
        // The logged breakfast is a test food, and the lunch is not, whatever the client says.
        assertThat(operator.post(predictions, "{'subject':'demo-001','sameMenu':true}")
                        .json()
                        .get("meals")
                        .valueStream()
                        .limit(2)
                        .map(meal -> meal.get("flags").toString().contains("OFF_MENU")))
                .containsExactly(false, true);
    }
}
