package org.glucoscope.platform.jobs;

import java.util.LinkedHashMap;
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
import org.glucoscope.trace.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The rows of jobs. */
@Repository
class JobRepository {
    /** A job that a worker has taken. */
    record Started(Tenant tenant, String kind, String request, int attempts, String submitter) {}

    private static final RowMapper<Started> STARTED = (row, number) -> new Started(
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

    /** The one way in without a tenant: the queue knows only the id, and learns the tenant here. */
    Optional<Started> start(UUID id) {
        return jdbc.sql(
                        "update job set status = 'RUNNING', attempts = attempts + 1 where id = ? and finished is null returning *")
                .param(id)
                .query(STARTED)
                .optional();
    }

    /** The jobs that some replica is working on, oldest first. */
    Map<UUID, Started> running() {
        Map<UUID, Started> running = new LinkedHashMap<>();
        jdbc.sql("select * from job where finished is null and status = 'RUNNING' order by id")
                .query((RowCallbackHandler)
                        row -> running.put(row.getObject("id", UUID.class), STARTED.mapRow(row, 0)));
        return running;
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
    @Transactional(propagation = Propagation.REQUIRES_NEW)
    boolean report(Tenant tenant, UUID id, double progress) {
        return jdbc.sql(
                                "update job set progress = greatest(progress, ?) where tenant = ? and id = ? and finished is null")
                        .params(Math.min(0.99, progress), tenant.name(), id)
                        .update()
                > 0;
    }

    /** Ends a job and drops its input; false if it had ended already. */
    @Transactional
    boolean finish(
            Tenant tenant,
            UUID id,
            JobStatus status,
            @Nullable String result,
            @Nullable Problem problem,
            List<Warning> warnings) {
        int ended = jdbc.sql("""
                update job set status = ?, result = ?, problem = ?::json, warnings = ?::json, finished = now(), progress = greatest(progress, ?)
                where tenant = ? and id = ? and finished is null""")
                .param(status.name())
                .param(result)
                .param(problem == null ? null : StoredJson.write(problem))
                .params(StoredJson.write(warnings), status == JobStatus.SUCCEEDED ? 1 : 0, tenant.name(), id)
                .update();
        jdbc.sql("delete from job_input where tenant = ? and job = ?")
                .params(tenant.name(), id)
                .update();
        jdbc.sql("delete from job_erasure where tenant = ? and job = ?")
                .params(tenant.name(), id)
                .update();
        return ended > 0;
    }
}
