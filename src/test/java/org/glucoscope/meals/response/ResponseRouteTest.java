package org.glucoscope.meals.response;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.subjects.Variables;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ResponseRouteTest extends ServiceTest {
    private static final String PLANNED = "{'subject':'new','planned':{'time':'2025-03-05T07:30:00Z','carbsGrams':%d}}";

    @Test
    void aPlannedMealIsPredictedAsItIsOnceEatenAndRecorded() {
        String predictions = predictions();
        Trace trace = Samples.simulated(50, 3);
        String subject =
                subject("new", trace.within(new Period(Period.EARLIEST, Instant.parse("2025-03-05T07:31:00Z"))));
        api.post(
                        subject + "/meals",
                        Map.of("meals", SimulatedPerson.of(50, 3).meals().subList(0, 6)))
                .json();
        JsonNode planned = api.post(predictions, PLANNED.formatted(60)).json().at("/meals/0");
        api.send(subject + "/uploads", Samples.csv(trace)).json();
        api.post(
                        subject + "/meals",
                        "{'meals':[{'time':'2025-03-05T07:30:00Z','carbsGrams':60},{'time':'2025-03-05T12:00:00Z','carbsGrams':90}]}")
                .json();
        JsonNode eaten = api.post(predictions, "{'subject':'new'}").json().at("/meals/6");
        assertThat(List.of(
                        planned.get("observed").isNull(),
                        eaten.get("observed").isNumber(),
                        planned.get("earlierMeals").asInt()))
                .containsExactly(true, true, 6);
        assertThat(((ObjectNode) eaten).putNull("observed")).isEqualTo(planned);
    }

    @Test
    void aFeastUnderInsulinWarnsOfBoth() {
        api.put(subject("new", Samples.simulated(50, 2)), "{'variables':{'diabetes':'Type 1'}}")
                .json();
        assertThat(Samples.each(
                        api.post(predictions(), PLANNED.formatted(400)).json().get("warnings"), "code"))
                .containsExactly("NO_DOSING_ADVICE", "INSULIN_TREATED", "OUTSIDE_TRAINING_RANGE");
    }

    @ParameterizedTest
    @CsvSource({
        "insulin,yes,true",
        "insulin,12.5,false",
        "on_insulin,1,true",
        "therapy,basal insulin,true",
        "therapy,no insulin,false",
        "group,insulin resistant,false",
        "diabetes_type,1,true",
        "diabetes,1,false",
        "dx,Type II,false",
        "dx,T1D,true"
    })
    void insulinIsKnownFromVariables(String name, String value, boolean stated) {
        assertThat(InsulinUse.isStated(Variables.of(Map.of(name, value)))).isEqualTo(stated);
    }

    @Test
    void tooFewSubjectsAreRefusedWithTheCounts() {
        assertThat(api.failure(api.post(cohort("c", 3, 1) + "/response-models", "{}"), "INSUFFICIENT_DATA"))
                .contains("60 meals from 10 subjects", "9 from 3");
    }

    private String predictions() {
        return api.await(api.post(cohort("c", 12, 4) + "/response-models", "{}"))
                        .get("path")
                        .asString() + "/predictions";
    }
}
