package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class JobTest extends ServiceTest {
    @Autowired
    DataSource dataSource;

    @Test
    void aRetryWithTheSameKeyStartsNoSecondJob() {
        String models = cohort("c", 12, 1) + "/outcome-models";
        String request = "{'outcome':'hba1c','signals':[]}";
        Client.Reply first = api.post(models, request, "Idempotency-Key", "k");
        assertThat(first.status()).isEqualTo(202);
        assertThat(first.header().apply("Location"))
                .isEqualTo("/api/v1/jobs/" + first.json().get("id").asString());
        assertThat(api.post(models, request, "Idempotency-Key", "k").json().get("id"))
                .isEqualTo(first.json().get("id"));
        api.post(models, "{'outcome':'fpg'}", "Idempotency-Key", "k").problem(409, "IDEMPOTENCY_CONFLICT");
        assertThat(api.end(first).get("progress").asDouble()).isEqualTo(1);
        assertThat(api.get("studies").json().get("items")).hasSize(1);
        api.delete("jobs/" + first.json().get("id").asString()).problem(409, "JOB_FINISHED");
    }

    @Test
    void aCancelledJobStoresNothingAndTheQueueIsBounded() throws SQLException {
        api.put("cohorts/c", "{}").json();
        try (Connection blocker = lockCohort()) {
            List<String> jobs = IntStream.range(0, 6)
                    .mapToObj(i -> startImport().json().get("id").asString())
                    .toList();
            Client.Reply refused = startImport();
            refused.problem(429, "TOO_MANY_JOBS");
            assertThat(refused.header().apply("Retry-After")).isNotNull();
            jobs.forEach(id -> assertThat(
                            api.delete("jobs/" + id).json().get("status").asString())
                    .isEqualTo("CANCELLED"));
            blocker.rollback();
            Samples.eventually(() -> jdbc.sql(
                            "select 1 where not exists (select from scheduled_tasks where task_instance in (:jobs))")
                    .param("jobs", jobs)
                    .query(Integer.class)
                    .optional());
        }
        assertThat(api.get("subjects").json().get("items")).isEmpty();
        assertThat(jdbc.sql("select count(*) from job_input where tenant = ?")
                        .param(tenant)
                        .query(Integer.class)
                        .single())
                .isZero();
    }

    @Test
    void anImportUnderWayDoesNotBringAnErasedSubjectBack() throws SQLException {
        cohort("c", 2, 1);
        Client.Reply job;
        try (Connection blocker = lockCohort()) {
            job = startImport();
            assertThat(api.delete("subjects/p1").status()).isEqualTo(204);
            blocker.rollback();
        }
        assertThat(api.await(job).get("subjects").toString()).isEqualTo("[\"p2\"]");
        assertThat(Samples.each(api.end(job).get("warnings"), "code")).contains("ERASED_MEANWHILE");
        api.get("subjects/p1").problem(404, "NOT_FOUND");
    }

    @Test
    void aStudyUnderWayKeepsNothingOfAnErasedSubject() throws SQLException {
        String cohort = cohort("c", 3, 2);
        Client.Reply job;
        try (Connection blocker = dataSource.getConnection()) {
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("lock table study in share mode");
            job = api.post(cohort + "/homeostasis-studies", "{}");
            Samples.eventually(
                    () -> jdbc.sql("select 1 from pg_locks where relation = 'study'::regclass and not granted")
                            .query(Integer.class)
                            .optional());
            assertThat(api.delete("subjects/p1").status()).isEqualTo(204);
            blocker.rollback();
        }
        JsonNode study = api.await(job);
        assertThat(Samples.each(study.get("subjects"), "subject")).containsExactly("p2", "p3");
        assertThat(study.get("erasedSubjects").asInt()).isEqualTo(1);
    }

    @Test
    void aCohortTooLargeForTheHeapIsRefusedBeforeAnyWork() {
        api.put("cohorts/c", "{}").json();
        jdbc.sql("""
                with made as (insert into subject (tenant, id) select :tenant, n from generate_series(1, :count) n returning key)
                insert into cohort_member select tenant, cohort.key, made.key from cohort, made where tenant = :tenant""")
                .params(Map.of("tenant", tenant, "count", Runtime.getRuntime().maxMemory() / 50_000 + 1))
                .update();
        assertThat(api.get("cohorts/c/metrics").refusal(413, "LIMIT_EXCEEDED")).contains("larger heap");
    }

    @Test
    void oneTenantsJobsLeaveAThreadForAnother() throws SQLException {
        api.put("cohorts/c", "{}").json();
        List<Client.Reply> held;
        try (Connection blocker = lockCohort()) {
            held = IntStream.range(0, 5).mapToObj(i -> startImport()).toList();
            Client other = keyFor("other-" + tenant, "WRITER");
            assertThat(other.await(other.upload("cohorts/c/imports", Samples.cohort(1, 1)))
                            .get("subjects"))
                    .hasSize(1);
            assertThat(Samples.each(api.get("jobs").json().get("items"), "status"))
                    .containsExactly("QUEUED", "QUEUED", "QUEUED", "RUNNING", "RUNNING");
            blocker.rollback();
        }
        held.forEach(api::await);
    }

    private Client.Reply startImport() {
        return api.upload("cohorts/c/imports?timeZone=UTC", Samples.cohort(2, 1));
    }

    /** Holds every import into the cohort as it begins to store. */
    private Connection lockCohort() throws SQLException {
        Connection connection = dataSource.getConnection();
        connection.setAutoCommit(false);
        connection
                .createStatement()
                .execute("set local application_name = 'test'; select from cohort where tenant = '" + tenant
                        + "' for update");
        return connection;
    }
}
