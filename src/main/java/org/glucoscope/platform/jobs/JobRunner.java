package org.glucoscope.platform.jobs;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.audit.Actor;
import org.glucoscope.platform.web.Failures;
import org.glucoscope.platform.web.Problem;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs a job that the scheduler hands over, and records how it ended. */
@Component
class JobRunner {
    /** A job that keeps bringing its worker down must not do so for ever. */
    private static final int MOST_ATTEMPTS = 25;

    private final Map<String, JobHandler<?>> handlers;
    private final JobRepository jobs;
    private final TransactionTemplate transaction;
    private final MeterRegistry meters;
    private final AtomicInteger busy = new AtomicInteger();
    private volatile boolean stopping;

    JobRunner(List<JobHandler<?>> handlers, JobRepository jobs, TransactionTemplate transaction, MeterRegistry meters) {
        this.handlers = handlers.stream()
                .collect(Collectors.toMap(handler -> handler.kind().name(), handler -> handler));
        this.jobs = jobs;
        this.transaction = transaction;
        this.meters = meters;
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
    }

    boolean isIdle() {
        return busy.get() == 0 && !stopping;
    }

    List<Runnable> parts(JobRepository.Started job) {
        return parts(handler(job), job);
    }

    private JobHandler<?> handler(JobRepository.Started job) {
        return requireNonNull(handlers.get(job.kind()));
    }

    /** Throws only when the job should be tried again: the server is stopping, or the database is away. */
    void run(UUID id) {
        busy.incrementAndGet();
        try {
            jobs.start(id).ifPresent(job -> run(id, job));
        } finally {
            busy.decrementAndGet();
        }
    }

    private void run(UUID id, JobRepository.Started job) {
        Timer.Sample clock = Timer.start(meters);
        JobStatus outcome = JobStatus.SUCCEEDED;
        try (Actor unused =
                Actor.begin(job.submitter(), "job " + job.kind(), handler(job).readsSubjects())) {
            if (job.attempts() > MOST_ATTEMPTS) {
                throw new Refusal(
                        ProblemCode.INTERNAL_ERROR,
                        "The job was interrupted " + MOST_ATTEMPTS + " times and has been given up.");
            }
            run(handler(job), new JobContext(job.tenant(), id, jobs, transaction, () -> stopping), job.request());
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (stopping || Faults.isTransient(failure)) {
                throw new IllegalStateException("Job " + id + " was interrupted and will run again.");
            }
            outcome = failure instanceof CancellationException ? JobStatus.CANCELLED : JobStatus.FAILED;
            jobs.finish(
                    job.tenant(),
                    id,
                    outcome,
                    null,
                    outcome == JobStatus.FAILED ? Problem.of(Failures.explain(failure)) : null,
                    List.of());
        }
        clock.stop(meters.timer("glucoscope.jobs", "kind", job.kind(), "outcome", outcome.name()));
    }

    private static <R> void run(JobHandler<R> handler, JobContext context, String request) {
        handler.run(context, StoredJson.read(request, handler.kind().requestType()));
    }

    private static <R> List<Runnable> parts(JobHandler<R> handler, JobRepository.Started job) {
        return handler.parts(
                job.tenant(), StoredJson.read(job.request(), handler.kind().requestType()));
    }
}
