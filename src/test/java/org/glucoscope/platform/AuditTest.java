package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AuditTest extends ServiceTest {
    @Test
    void theTrailSaysWhoReadChangedAndErased() {
        String subject = subject("a", Samples.simulated(1, 1));
        api.send(subject + "/uploads", "nonsense").problem(422, "UNKNOWN_FORMAT");
        keyFor(tenant, "READER").get(subject + "/metrics?from=2025-03-03").json();
        api.delete(subject);
        JsonNode events = api.get("audit-events?subject=a").json().get("items");
        assertThat(Samples.each(events, "action")).containsExactly("ERASE", "READ", "CHANGE", "CHANGE");
        assertThat(events.at("/1/operation").asString()).isEqualTo("GET /api/v1/subjects/{subjectId}/metrics");
        assertThat(events.at("/1/actor").asString())
                .startsWith("key:")
                .isNotEqualTo(events.at("/0/actor").asString());
        assertThat(api.get("audit-events?action=READ&limit=1").json().get("items"))
                .containsExactly(events.get(1));
        assertThat(api.get("audit-events?to=" + events.at("/1/time").asString())
                        .json()
                        .get("items"))
                .hasSize(2);
        assertThatThrownBy(() -> jdbc.sql("delete from audit_event").update()).hasMessageContaining("append-only");
        assertThatThrownBy(() -> jdbc.sql("update audit_event set actor = ''").update())
                .hasMessageContaining("append-only");
    }

    @Test
    void cohortsJobsAndStudiesNameEachMember() {
        String cohort = cohort("c", 3, 2);
        api.get(cohort + "/metrics").json();
        api.await(api.post(cohort + "/homeostasis-studies", "{}"));
        JsonNode events = api.get("audit-events?subject=p2").json().get("items");
        assertThat(Samples.each(events, "operation"))
                .containsExactly(
                        "GET /api/v1/homeostasis-studies/{studyId}",
                        "job homeostasis-study",
                        "GET /api/v1/cohorts/{cohortId}/metrics",
                        "job import");
        assertThat(Set.copyOf(Samples.each(events, "actor"))).hasSize(1);
    }

    @Test
    void noOriginIsAllowedUnlessConfigured() {
        assertThat(api.call("GET", "subjects", null, "Origin", "https://clinic.example")
                        .header()
                        .apply("Access-Control-Allow-Origin"))
                .isNull();
    }
}
