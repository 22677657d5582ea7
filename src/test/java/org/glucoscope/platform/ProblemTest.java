package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ProblemTest extends ServiceTest {
    @Test
    void badRequestsNameTheirCause() {
        String subject = subject("a", Samples.simulated(1, 1));
        assertThat(api.put(subject, "{'timezone':'UTC'}").refusal(400, "INVALID_REQUEST"))
                .contains("timezone is unknown", "timeZone");
        assertThat(api.put(subject, "{'timeZone':'Mars/Olympus'}").refusal(400, "INVALID_REQUEST"))
                .contains("timeZone");
        assertThat(api.put(subject, "{'variables':{'a':[1]}}").refusal(400, "INVALID_REQUEST"))
                .contains("variable a");
        assertThat(api.post(subject + "/readings", "{'readings':[{'time':'2025-01-01T00:00:00','value':90}]}")
                        .refusal(400, "INVALID_REQUEST"))
                .contains("readings[0].time", "offset");
        assertThat(api.get(subject + "/baseline?unit=g/L").refusal(400, "INVALID_REQUEST"))
                .contains("mg/dL or mmol/L");
        assertThat(api.get(subject + "/baseline?percentile=NaN").refusal(400, "INVALID_REQUEST"))
                .contains("percentile");
        assertThat(api.get(subject + "/baseline?percentile=x").refusal(400, "INVALID_REQUEST"))
                .contains("percentile");
        assertThat(api.get(subject + "/baseline?from=yesterday").refusal(400, "INVALID_REQUEST"))
                .contains("from");
        assertThat(api.get(subject + "/baseline?sensor=other").refusal(422, "UNKNOWN_SENSOR"))
                .contains("cgm");
        assertThat(api.get("subjects?cursor=***").refusal(400, "INVALID_REQUEST"))
                .contains("cursor");
        api.put(subject, "{").problem(400, "INVALID_REQUEST");
        api.put(subject, "{'variables':{'a':" + "[".repeat(100) + "}}").problem(413, "LIMIT_EXCEEDED");
        api.put("subjects/a%3Bb", "{}").problem(400, "INVALID_REQUEST");
        api.send(subject + "/readings", "x").problem(415, "UNSUPPORTED_MEDIA_TYPE");
        api.get("nothing").problem(404, "NOT_FOUND");
        api.get("jobs/not-an-id").problem(404, "NOT_FOUND");
        api.delete("subjects").problem(405, "METHOD_NOT_ALLOWED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a%2Fb", "a%5Cb", "a%00b"})
    void whatTheContainerRefusesIsAProblemDocumentToo(String id) {
        assertThat(api.get("subjects/" + id).refusal(400, "INVALID_REQUEST")).contains("An id cannot contain");
        assertThat(api.get("/fhir/Patient/" + id).text()).contains("OperationOutcome");
    }

    @Test
    void aBodyWithinTheLimitIsTakenAndTooManyValuesAreNamedAsSuch() {
        api.put("subjects/a", "{}").json();
        String reading = "{'time':'2025-01-01T00:00:00Z','value':90}";
        assertThat(api.post(
                                "subjects/a/readings",
                                "{'readings':[" + String.join(",", Collections.nCopies(200_000, reading)) + "]}")
                        .json()
                        .get("found")
                        .asInt())
                .isEqualTo(200_000);
        assertThat(api.put("subjects/a", "{'variables':{'a':[" + "1,".repeat(3_000_000) + "1]}}")
                        .refusal(413, "LIMIT_EXCEEDED"))
                .contains("too many values");
    }

    @Test
    void aMisspeltParameterIsRefusedNotIgnored() {
        assertThat(api.send("analyses?timezone=Europe/Madrid", Samples.csv(Samples.simulated(1, 1)))
                        .refusal(400, "INVALID_REQUEST"))
                .contains("timeZone");
        assertThat(api.get(subject("a", Samples.simulated(1, 1)) + "/baseline?units=mmol/L")
                        .refusal(400, "INVALID_REQUEST"))
                .contains("unit");
    }

    @Test
    void listsComeInPages() {
        IntStream.range(0, 5).forEach(i -> api.put("subjects/s" + i, "{}").json());
        List<String> seen = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = api.get("subjects?limit=2&cursor=" + cursor).json();
            seen.addAll(Samples.each(page.get("items"), "id"));
            cursor = page.get("next").isNull() ? null : page.get("next").asString();
        }
        assertThat(seen).containsExactly("s0", "s1", "s2", "s3", "s4");
    }

    @Test
    void csvKeepsFormulasAsText() {
        StringBuilder out = new StringBuilder();
        new Csv(out).row("=1+1", "+a", "-b", "@c", -1.5, 2.0, null, "say \"hi\", twice");
        assertThat(out).hasToString("'=1+1,'+a,'-b,'@c,-1.5,2,,\"say \"\"hi\"\", twice\"\r\n");
    }
}
