package org.glucoscope.platform.jobs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.glucoscope.platform.Ids;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.platform.web.Problem;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The rows of jobs. */
@Repository
class JobRepository {
    /** A job that a worker has taken. Only the worker of the latest attempt can report on it or end it. */
    record Started(UUID id, Tenant tenant, String kind, String request, int attempts, String submitter) {}

    private static final RowMapper<Started> STARTED = (row, number) -> new Started(
            row.getObject("id", UUID.class),
            new Tenant(row.getString("tenant")),
            row.getString("kind"),
            row.getString("request"),
            row.getInt("attempts"),
            row.getString("submitter"));

    private static final RowMapper<Job> JOB = (row, number) -> new Job(
            row.getObject("id", UUID.class),
            row.getString("kind"),
            JobStatus.valueOf(row.getString("status")),
            row.getDouble("progress"),
            row.getString("result"),
            row.getString("problem") == null ? null : StoredJson.read(row.getString("problem"), Problem.class),
            List.of(StoredJson.read(row.getString("warnings"), Warning[].class)),
            Columns.instant(row, "created"),
            Columns.instantOrNull(row, "finished"));

    private final JdbcClient jdbc;

    JobRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Makes a tenant's submissions take turns, until the transaction ends. */
    void lockQueue(Tenant tenant) {
        jdbc.sql("select pg_advisory_xact_lock(1, hashtext(?))")
                .param(tenant.name())
                .query()
                .listOfRows();
    }

    /** A request gives up on a lock after seconds. For the rest of this transaction, a job waits its turn. */
    void waitForLocks() {
        jdbc.sql("set local lock_timeout = 0").update();
    }

    Job insert(Caller caller, String kind, String request, String digest, @Nullable String idempotencyKey) {
        return jdbc.sql(
                        "insert into job (id, tenant, submitter, kind, request, request_digest, idempotency_key) values (?, ?, ?, ?, ?::json, ?, ?) returning *")
                .params(Ids.next(), caller.tenant().name(), caller.identity(), kind, request, digest)
                .param(idempotencyKey)
                .query(JOB)
                .single();
    }

    /** The job with an idempotency key, and the digest of its request. */
    Optional<Map.Entry<Job, String>> withKey(Tenant tenant, String idempotencyKey) {
        return jdbc.sql("select * from job where tenant = ? and idempotency_key = ?")
                .params(tenant.name(), idempotencyKey)
                .query((row, number) -> Map.entry(JOB.mapRow(row, number), row.getString("request_digest")))
                .optional();
    }

    int unfinished(Tenant tenant) {
        return jdbc.sql("select count(*) from job where tenant = ? and finished is null")
                .param(tenant.name())
                .query(Integer.class)
                .single();
    }

    Optional<Job> find(Tenant tenant, UUID id) {
        return jdbc.sql("select * from job where tenant = ? and id = ?")
                .params(tenant.name(), id)
                .query(JOB)
                .optional();
    }

    Page<Job> newestFirst(Tenant tenant, Paging paging) {
        return paging.page(
                jdbc.sql("select * from job where tenant = ? and id < ? order by id desc limit ?")
                        .params(tenant.name(), paging.after(UUID::fromString, new UUID(-1, -1)), paging.rowsToFetch())
                        .query(JOB)
                        .list(),
                Job::id);
    }

    /** The one way in without a tenant: the queue knows only the id, and learns the tenant here. Nothing if the job has ended. */
    Optional<Tenant> tenantOfUnfinished(UUID id) {
        return jdbc.sql("select tenant from job where id = ? and finished is null")
                .param(id)
                .query((row, number) -> new Tenant(row.getString(1)))
                .optional();
    }

    int queuedBefore(Tenant tenant, UUID id) {
        return jdbc.sql(
                        "select count(*) from job where tenant = ? and finished is null and status = 'QUEUED' and id < ?")
                .params(tenant.name(), id)
                .query(Integer.class)
                .single();
    }

    /** Makes the tenant's oldest queued job due now, should it have been put off. */
    void callNext(Tenant tenant) {
        jdbc.sql("""
                        update scheduled_tasks set execution_time = least(execution_time, now()) where task_name = ? and not picked and task_instance = (
                            select id::text from job where tenant = ? and finished is null and status = 'QUEUED' order by id limit 1)""").params(Jobs.TASK, tenant.name()).update();
    }

    /** An orderly stop of the service does not count against the job. */
    void giveBackAttempt(Started job) {
        jdbc.sql("update job set attempts = attempts - 1 where id = ? and attempts = ?")
                .params(job.id(), job.attempts())
                .update();
    }

    Optional<Started> start(Tenant tenant, UUID id) {
        return jdbc.sql(
                        "update job set status = 'RUNNING', attempts = attempts + 1 where tenant = ? and id = ? and finished is null returning *")
                .params(tenant.name(), id)
                .query(STARTED)
                .optional();
    }

    /** The jobs that some replica is working on, oldest first. */
    List<Started> running() {
        return jdbc.sql("select * from job where finished is null and status = 'RUNNING' order by id")
                .query(STARTED)
                .list();
    }

    /** Claims some of a job's parts, and returns how many were claimed before; nothing once the job has ended. */
    Optional<Integer> claimParts(UUID id, int count) {
        return jdbc.sql(
                        "update job set parts_claimed = parts_claimed + ? where id = ? and finished is null returning parts_claimed")
                .params(count, id)
                .query((row, number) -> row.getInt(1) - count)
                .optional();
    }

    /** Whether the job is still wanted. It commits by itself, so that progress shows while the job's own work is uncommitted. */
    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    boolean report(Started job, double progress) {
        return jdbc.sql(
                                "update job set progress = greatest(progress, ?) where id = ? and attempts = ? and finished is null")
                        .params(Math.min(0.99, progress), job.id(), job.attempts())
                        .update()
                > 0;
    }

    /** False if the job had ended already, or another worker has taken it over. */
    @Transactional
    boolean finish(
            Started job, JobStatus status, @Nullable String result, @Nullable Problem problem, List<Warning> warnings) {
        return end(job.tenant(), job.id(), job.attempts(), status, result, problem, warnings);
    }

    @Transactional
    void cancel(Tenant tenant, UUID id) {
        end(tenant, id, null, JobStatus.CANCELLED, null, null, List.of());
    }

    /** Ends a job and drops its input. */
    private boolean end(
            Tenant tenant,
            UUID id,
            @Nullable Integer attempt,
            JobStatus status,
            @Nullable String result,
            @Nullable Problem problem,
            List<Warning> warnings) {
        int ended = jdbc.sql("""
                update job set status = ?, result = ?, problem = ?::json, warnings = ?::json, finished = now(), progress = greatest(progress, ?)
                where tenant = ? and id = ? and attempts = coalesce(?, attempts) and finished is null""")
                .param(status.name())
                .param(result)
                .param(problem == null ? null : StoredJson.write(problem))
                .params(StoredJson.write(warnings), status == JobStatus.SUCCEEDED ? 1 : 0, tenant.name(), id)
                .param(attempt)
                .update();
        if (ended == 0) {
            return false;
        }
        for (String table : List.of("job_input", "job_part", "job_erasure")) {
            jdbc.sql("delete from " + table + " where tenant = ? and job = ?")
                    .params(tenant.name(), id)
                    .update();
        }
        return true;
    }
}
