package org.glucoscope.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.ZipInputStream;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SubjectKeyTest extends ServiceTest {
    @Test
    void itReachesItsOwnSubjectAndTellsNothingOfOthers() {
        String cohort = cohort("trial", 2, 2);
        Client phone = keyOf("p1", "WRITER");
        assertThat(phone.get("subjects/p1/metrics").json())
                .isEqualTo(api.get("subjects/p1/metrics").json());
        assertThat(Samples.each(phone.get("subjects").json().get("items"), "id"))
                .containsExactly("p1");
        assertThat(phone.get("subjects/p2").problem(404, "NOT_FOUND"))
                .isEqualTo(phone.get("subjects/nobody").problem(404, "NOT_FOUND"));
        phone.get(cohort).problem(404, "NOT_FOUND");
        phone.get("subjects/p1/report?cohort=trial").problem(404, "NOT_FOUND");
        phone.get("subjects/p1/report?%63ohort=trial").problem(404, "NOT_FOUND");
        phone.delete("subjects/p1").problem(403, "FORBIDDEN");
        assertThat(subjectFile(api)).contains("trial");
        assertThat(subjectFile(phone)).contains("p1").doesNotContain("trial");
    }

    @Test
    void erasingTheSubjectRevokesItEvenIfTheIdIsUsedAgain() {
        api.put("subjects/a", "{}").json();
        Client phone = keyOf("a", "READER");
        assertThat(api.get("api-keys").json().findValuesAsString("subject")).containsExactly("a");
        api.delete("subjects/a");
        api.put("subjects/a", "{}").json();
        phone.get("subjects/a").problem(401, "UNAUTHENTICATED");
    }

    @Test
    void aKeyWorksUntilItExpires() {
        JsonNode made = api.post("api-keys", "{'role':'READER','expires':'2100-01-01T01:00:00+01:00'}")
                .json();
        assertThat(made.get("expires").asString()).isEqualTo("2100-01-01T00:00:00Z");
        Client reader = new Client(port, made.get("key").asString());
        reader.get("subjects").json();
        jdbc.sql("update api_key set expires = '2020-01-01Z' where id = ?::uuid")
                .param(made.get("id").asString())
                .update();
        assertThat(reader.get("subjects").refusal(401, "UNAUTHENTICATED")).contains("expired at 2020-01-01");
    }

    @Test
    void termsThatCannotHoldAreRefused() {
        api.put("subjects/a", "{}").json();
        api.post("api-keys", "{'role':'READER','subject':'nobody'}").problem(404, "NOT_FOUND");
        api.post("api-keys", "{'role':'READER','subject':''}").problem(400, "INVALID_REQUEST");
        api.post("api-keys", "{'role':'ADMIN','subject':'a'}").problem(400, "INVALID_REQUEST");
        api.post("api-keys", "{'role':'READER','expires':'2020-01-01T00:00:00Z'}")
                .problem(400, "INVALID_REQUEST");
        operator.post("api-keys", "{'role':'READER','subject':'a'}").problem(404, "NOT_FOUND");
    }

    @Test
    void oneOfTheOperatorsTenantCannotReadTheMetrics() {
        String key = operator.post("api-keys", "{'role':'READER','subject':'demo-001'}")
                .json()
                .get("key")
                .asString();
        new Client(port, key).get("/actuator/prometheus").problem(403, "FORBIDDEN");
    }

    private static String subjectFile(Client client) {
        try (ZipInputStream zip = new ZipInputStream(
                new ByteArrayInputStream(client.get("subjects/p1/export").bytes()))) {
            zip.getNextEntry();
            zip.getNextEntry();
            return new String(zip.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
