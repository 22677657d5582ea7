package org.glucoscope.glucodensity.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class OutcomeModelTest extends ServiceTest {
    private String models;

    @BeforeEach
    void importCohort() {
        models = cohort("c", 30, 2) + "/outcome-models";
    }

    @Test
    void aStoredModelPredictsForAnotherSubjectAndFlagsExtrapolation() {
        JsonNode model =
                api.await(api.post(models, "{'outcome':'ogtt_2h','covariates':['age','sex'],'signals':['glucose']}"));
        assertThat(Samples.each(model.get("coefficients"), "name")).containsExactly("(Intercept)", "age", "sex=M");
        String predictions = model.get("path").asString() + "/predictions";
        JsonNode own = api.post(predictions, "{'subject':'p1'}").json();
        assertThat(own.get("predicted").asDouble())
                .isCloseTo(model.at("/subjects/0/fitted").asDouble(), within(1e-9));
        assertThat(Samples.each(own.get("warnings"), "code")).containsExactly("TRAINING_SUBJECT");

        String other = subject("other", SimulatedPerson.of(99, 2).sensor(15, 4));
        assertThat(api.post(predictions, "{'subject':'other'}").refusal(422, "UNKNOWN_VARIABLE"))
                .contains("age");
        api.put(other, "{'variables':{'age':99,'sex':'F'}}").json();
        JsonNode prediction = api.post(predictions, "{'subject':'other'}").json();
        assertThat(prediction.get("predicted").asDouble())
                .isBetween(
                        prediction.get("low").asDouble(), prediction.get("high").asDouble());
        assertThat(Samples.each(prediction.get("warnings"), "code"))
                .containsExactly("OUTSIDE_TRAINING_RANGE", "OTHER_INTERVAL");
    }

    @Test
    void incompleteSubjectsAreListedAndErasedOnesMarkTheModel() {
        api.put("subjects/p2", "{'variables':{'age':40}}").json();
        JsonNode model = api.await(api.post(models, "{'outcome':'hba1c','covariates':['age'],'signals':[]}"));
        assertThat(model.get("leftOut").toString())
                .isEqualTo("[{\"subject\":\"p2\",\"reason\":\"No value for hba1c.\"}]");
        api.delete("subjects/p1");
        JsonNode after = api.get(model.get("path").asString()).json();
        assertThat(Samples.each(after.get("subjects"), "subject")).hasSize(28).doesNotContain("p1");
        assertThat(List.of(after.get("n").asInt(), after.get("erasedSubjects").asInt()))
                .containsExactly(29, 1);
    }

    @Test
    void onePersonsRecordingsStayInOneFold() {
        setVariables(i -> Map.of("y", Math.sin(i), "person", "person" + i % 10));
        JsonNode subjects = api.await(api.post(models, "{'outcome':'y','signals':[],'groupBy':'person','folds':5}"))
                .get("subjects");
        assertThat(subjects.valueStream()
                        .map(row ->
                                Integer.parseInt(row.get("subject").asString().substring(1)) % 10 + "/"
                                        + row.get("fold"))
                        .distinct())
                .hasSize(10);
    }

    @Test
    void modelsThatCannotBeFittedAreRefusedWithTheCause() {
        setVariables(i -> Map.of(
                "y",
                Math.sin(i),
                "same",
                1,
                "a",
                i,
                "b",
                2 * i + 1,
                "mixed",
                i == 3 ? "<5" : i,
                "rare",
                i < 3 ? 1 : 0,
                "site",
                "s" + i % 25));
        api.failure(api.post(models, "{'outcome':'same'}"), "CONSTANT_OUTCOME");
        assertThat(api.failure(api.post(models, "{'outcome':'y','covariates':['a','b']}"), "COLLINEAR_COVARIATES"))
                .startsWith("b ");
        assertThat(api.failure(api.post(models, "{'outcome':'y','covariates':['mixed']}"), "UNSUITABLE_VARIABLE"))
                .contains("mixed");
        assertThat(api.failure(api.post(models, "{'outcome':'y','covariates':['site']}"), "INSUFFICIENT_DATA"))
                .contains("Too few subjects");
        assertThat(api.failure(api.post(models, "{'outcome':'rare','family':'BINOMIAL'}"), "INSUFFICIENT_DATA"))
                .contains("each value");
        assertThat(api.failure(api.post(models, "{'outcome':'nothing'}"), "UNKNOWN_VARIABLE"))
                .contains("nothing", "site");
        api.post(models, "{'outcome':'y','signals':['jerk']}").problem(400, "INVALID_REQUEST");
        api.post(models, "{'outcome':'y','covariates':['y']}").problem(400, "INVALID_REQUEST");
    }

    private void setVariables(IntFunction<Map<String, Object>> variables) {
        IntStream.rangeClosed(1, 30)
                .forEach(i -> api.put("subjects/p" + i, Map.of("variables", variables.apply(i)))
                        .json());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-170, 1e-99, 1e-60, 1e60, 1e98})
    void anOutcomeOfAnySizeGivesNumbersOrARefusal(double size) {
        String cohort = cohort("c", 14, 1);
        IntStream.rangeClosed(1, 14)
                .forEach(i -> api.put("subjects/p" + i, Map.of("variables", Map.of("y", i % 5 * size, "x", i)))
                        .json());
        Map.of(
                        "outcome-models",
                        "{'outcome':'y'}",
                        "kernel-models",
                        "{'outcome':'y'}",
                        "distribution-models",
                        "{'covariates':['y']}")
                .forEach((kind, request) -> {
                    JsonNode job = api.end(api.post(cohort + "/" + kind, request));
                    if (job.get("result").isNull()) {
                        assertThat(job.at("/problem/status").asInt()).as(kind).isEqualTo(422);
                    } else {
                        assertThat(api.get(job.get("result").asString()).text())
                                .as(kind)
                                .doesNotContain("NaN", "Infinity");
                    }
                });
    }

    @Test
    void itsMembersComeInPagesIfALimitIsGiven() {
        api = keyFor("paged-" + tenant, "ADMIN");
        String cohort = cohort("paged", 12, 1);
        api.put("subjects/p3", "{'variables':{}}").json();
        JsonNode whole = api.await(
                api.post(cohort + "/outcome-models", "{'outcome':'ogtt_2h','signals':[],'covariates':['age']}"));
        assertThat(whole.has("next")).isFalse();
        List<JsonNode> rows = new ArrayList<>();
        List<Integer> sizes = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = api.get(whole.get("path").asString() + "?limit=5&cursor=" + cursor)
                    .json();
            assertThat(page.get("crossValidation")).isEqualTo(whole.get("crossValidation"));
            page.get("subjects").forEach(rows::add);
            sizes.add(page.get("subjects").size() + page.get("leftOut").size());
            cursor = page.path("next").asString(null);
        }
        assertThat(sizes).containsExactly(5, 5, 2);
        assertThat(rows).hasSize(11).containsExactlyElementsOf(whole.get("subjects"));
    }
}
