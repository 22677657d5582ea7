package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ApiKeyTest extends ServiceTest {
    @Test
    void aKeyIsShownOnceStoredAsADigestAndRevocable() {
        JsonNode made = api.post("api-keys", "{'role':'READER','name':'app'}").json();
        Client reader = new Client(port, made.get("key").asString());
        reader.get("subjects").json();
        assertThat(api.get("api-keys").text())
                .contains(made.get("id").asString())
                .doesNotContain(reader.key());
        assertThat(jdbc.sql("select api_key::text from api_key")
                        .query(String.class)
                        .list())
                .noneMatch(row -> row.contains(reader.key()));
        assertThat(api.delete("api-keys/" + made.get("id").asString()).status()).isEqualTo(204);
        reader.get("subjects").problem(401, "UNAUTHENTICATED");
    }

    @Test
    void anAdminManagesOnlyTheirOwnTenant() {
        api.post("api-keys", "{'tenant':'default','role':'ADMIN'}").problem(403, "FORBIDDEN");
        String foreign = operator.post("api-keys", "{'tenant':'elsewhere','role':'READER'}")
                .json()
                .get("id")
                .asString();
        api.delete("api-keys/" + foreign).problem(404, "NOT_FOUND");
        assertThat(Samples.each(api.get("api-keys").json().get("items"), "tenant"))
                .containsOnly(tenant);
    }

    @Test
    void metricsNeedAKeyOfTheOperatorsTenantAndNameNobody() {
        api.get(subject("private-name", Samples.simulated(1, 2)) + "/baseline").json();
        cohort("private-cohort", 1, 1);
        new Client(port, null).get("/actuator/prometheus").problem(401, "UNAUTHENTICATED");
        api.get("/actuator/prometheus").problem(403, "FORBIDDEN");
        String metrics = Samples.eventually(
                () -> Optional.of(operator.get("/actuator/prometheus").text())
                        .filter(text -> text.contains("glucoscope_jobs_seconds")));
        assertThat(metrics)
                .contains("glucoscope_uploads_total", "glucoscope_analyses_seconds")
                .doesNotContain("private-", tenant);
    }
}
