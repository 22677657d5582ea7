package org.glucoscope.platform.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Starts, finds and cancels jobs. */
@Service
public class Jobs {
    static final String TASK = "job";

    private final JobRepository jobs;
    private final JobInputs inputs;
    private final ObjectProvider<Scheduler> scheduler;

    /** Unlike the scheduler, it joins the transaction that stores the job. */
    private final SchedulerClient queue;

    private final TransactionTemplate transaction;
    private final Limits limits;

    /** The scheduler is looked up late, because it depends on the handlers, which start jobs through this class. */
    Jobs(
            JobRepository jobs,
            JobInputs inputs,
            ObjectProvider<Scheduler> scheduler,
            DataSource database,
            TransactionTemplate transaction,
            Limits limits) {
        this.jobs = jobs;
        this.inputs = inputs;
        this.scheduler = scheduler;
        this.queue = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(database))
                .build();
        this.transaction = transaction;
        this.limits = limits;
    }

    public <R> Job submit(Submitter submitter, JobKind<R> kind, R request) {
        return submit(submitter, kind, request, List.of());
    }

    /** The files are read twice, so they must be at rest. */
    public <R> Job submit(Submitter submitter, JobKind<R> kind, R request, List<IncomingFiles.Part> files) {
        String json = StoredJson.write(request);
        String key = submitter.idempotencyKey() == null ? null : Digest.of(submitter.idempotencyKey());
        String digest = key == null ? "" : digest(kind, json, files);
        Tenant tenant = submitter.tenant();
        Job job = transaction.execute(status -> {
            jobs.lockQueue(tenant);
            Optional<Map.Entry<Job, String>> earlier = key == null ? Optional.empty() : jobs.withKey(tenant, key);
            if (earlier.isPresent()) {
                if (!earlier.get().getValue().equals(digest)) {
                    throw new Refusal(
                            ProblemCode.IDEMPOTENCY_CONFLICT, "This Idempotency-Key was used for a different request.");
                }
                return earlier.get().getKey();
            }
            if (jobs.unfinished(tenant) >= limits.queuedJobs()) {
                throw new Refusal(
                        ProblemCode.TOO_MANY_JOBS,
                        "A tenant may have " + limits.queuedJobs() + " unfinished jobs. Wait for one, or cancel one.");
            }
            Job queued = jobs.insert(submitter.caller(), kind.name(), json, digest, key);
            for (int i = 0; i < files.size(); i++) {
                inputs.insert(tenant, queued.id(), i, files.get(i));
            }
            queue.scheduleIfNotExists(new TaskInstance<Void>(TASK, queued.id().toString()), Instant.now());
            return queued;
        });
        scheduler.getObject().triggerCheckForDueExecutions();
        return job;
    }

    public Job get(Tenant tenant, UUID id) {
        return jobs.find(tenant, id).orElseThrow(() -> Refusal.notFound("job"));
    }

    Page<Job> list(Tenant tenant, Paging paging) {
        return jobs.newestFirst(tenant, paging);
    }

    Job cancel(Tenant tenant, UUID id) {
        jobs.cancel(tenant, id);
        Job job = get(tenant, id);
        if (job.status() != JobStatus.CANCELLED) {
            throw new Refusal(ProblemCode.JOB_FINISHED, "The job has already ended as " + job.status() + ".");
        }
        return job;
    }

    private static String digest(JobKind<?> kind, String request, List<IncomingFiles.Part> files) {
        Digest digest = new Digest().add(kind.name()).add(request);
        try {
            for (IncomingFiles.Part file : files) {
                digest.add(file.name()).add(file.bytes().getInputStream());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return digest.hex();
    }
}
