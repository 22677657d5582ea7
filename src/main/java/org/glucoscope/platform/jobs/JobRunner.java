package org.glucoscope.platform.jobs;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.platform.Faults;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.audit.Actor;
import org.glucoscope.platform.web.Failures;
import org.glucoscope.platform.web.Problem;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs a job that the scheduler hands over, and records how it ended. */
@Component
class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    /** A job that keeps bringing its worker down must not do so for ever. */
    private static final int MOST_ATTEMPTS = 8;

    /** What the queue is to do with a job after handing it over. */
    enum Next {
        DONE,
        /** Its tenant has other jobs running or waiting ahead of it. */
        WAIT,
        /** It was interrupted. */
        RETRY
    }

    private final Map<String, JobHandler<?>> handlers;
    private final JobRepository jobs;
    private final TransactionTemplate transaction;
    private final MeterRegistry meters;
    private final int threadsForOneTenant;
    private final List<Tenant> running = new CopyOnWriteArrayList<>();
    private volatile boolean stopping;

    JobRunner(
            List<JobHandler<?>> handlers,
            JobHandlers more,
            JobRepository jobs,
            TransactionTemplate transaction,
            MeterRegistry meters,
            @Value("${db-scheduler.threads}") int threads) {
        this.handlers = Stream.concat(handlers.stream(), more.all().stream())
                .collect(Collectors.toMap(handler -> handler.kind().name(), handler -> handler));
        this.jobs = jobs;
        this.transaction = transaction;
        this.meters = meters;
        threadsForOneTenant = Math.max(1, threads - 1);
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
    }

    boolean isIdle() {
        return running.isEmpty() && !stopping;
    }

    void assist(JobRepository.Started job, Assistance assistance) {
        assist(handler(job), assistance, job.request());
    }

    private JobHandler<?> handler(JobRepository.Started job) {
        return requireNonNull(handlers.get(job.kind()));
    }

    Next run(UUID id) {
        Tenant tenant = jobs.tenantOfUnfinished(id).orElse(null);
        if (tenant == null) {
            return Next.DONE;
        }
        if (!admit(tenant, jobs.queuedBefore(tenant, id))) {
            return Next.WAIT;
        }
        try {
            return jobs.start(tenant, id).map(this::attempt).orElse(Next.DONE);
        } finally {
            running.remove(tenant);
            jobs.callNext(tenant);
        }
    }

    /** One thread is kept from each tenant, so that another's job can always start. */
    private synchronized boolean admit(Tenant tenant, int queuedBefore) {
        return Collections.frequency(running, tenant) + queuedBefore < threadsForOneTenant && running.add(tenant);
    }

    private Next attempt(JobRepository.Started job) {
        Timer.Sample clock = Timer.start(meters);
        JobStatus outcome = JobStatus.SUCCEEDED;
        try (Actor unused =
                Actor.begin(job.submitter(), "job " + job.kind(), handler(job).readsSubjects())) {
            if (job.attempts() > MOST_ATTEMPTS) {
                throw new Refusal(
                        ProblemCode.INTERNAL_ERROR,
                        "The job lost its worker " + MOST_ATTEMPTS + " times and has been given up.");
            }
            run(handler(job), new JobContext(job, jobs, transaction, () -> stopping), job.request());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError failure) {
            exitIfOutOfMemory(job, failure);
            if (stopping) {
                jobs.giveBackAttempt(job);
                return Next.RETRY;
            }
            if (Faults.isTransient(failure) && job.attempts() < MOST_ATTEMPTS) {
                LOG.warn("Job {} will run again. Attempt {} met {}", job.id(), job.attempts(), Faults.causes(failure));
                return Next.RETRY;
            }
            outcome = failure instanceof CancellationException ? JobStatus.CANCELLED : JobStatus.FAILED;
            jobs.finish(
                    job,
                    outcome,
                    null,
                    outcome == JobStatus.FAILED ? Problem.of(Failures.explain(failure)) : null,
                    List.of());
        }
        clock.stop(meters.timer("glucoscope.jobs", "kind", job.kind(), "outcome", outcome.name()));
        return Next.DONE;
    }

    /** The job fails first, so that it does not take the next worker down too. */
    private void exitIfOutOfMemory(JobRepository.Started job, Throwable failure) {
        if (Faults.isOutOfMemory(failure)) {
            try {
                Refusal refusal = Refusal.tooLarge(
                        "The server ran out of memory during this job. Try again with less data, or with a larger heap.");
                jobs.finish(job, JobStatus.FAILED, null, Problem.of(refusal), List.of());
            } finally {
                Faults.exitIfOutOfMemory(failure);
            }
        }
    }

    private static <R> void run(JobHandler<R> handler, JobContext context, String request) {
        handler.run(context, StoredJson.read(request, handler.kind().requestType()));
    }

    private static <R> void assist(JobHandler<R> handler, Assistance assistance, String request) {
        handler.assist(assistance, StoredJson.read(request, handler.kind().requestType()));
    }
}
