package org.glucoscope.platform.jobs;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.glucoscope.platform.Faults;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.work.Threads;
import org.glucoscope.platform.work.Workload;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Lets an idle replica share the work of a job that runs on another. It takes parts from the end while the job's own
 * worker goes from the start and finds their results stored. Whatever a helper leaves undone, the worker does itself.
 */
@Component
class JobAssistant implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(JobAssistant.class);

    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(Threads.daemons("job-assistant"));
    private final Set<UUID> helped = new HashSet<>();
    private final JobRepository jobs;
    private final JobRunner runner;
    private final Workload workload;
    private final MeterRegistry meters;

    JobAssistant(JobRepository jobs, JobRunner runner, Workload workload, MeterRegistry meters) {
        this.jobs = jobs;
        this.runner = runner;
        this.workload = workload;
        this.meters = meters;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        Future<?> unused =
                clock.scheduleWithFixedDelay(() -> Threads.forJob(this::lookForWork), 1, 1, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }

    private void lookForWork() {
        try {
            List<JobRepository.Started> running = runner.isIdle() ? jobs.running() : List.of();
            helped.retainAll(running.stream().map(JobRepository.Started::id).toList());
            for (JobRepository.Started job : running) {
                if (runner.isIdle() && helped.add(job.id())) {
                    runner.assist(job, new Offer(job));
                }
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            Faults.exitIfOutOfMemory(failure);
            // The job's own worker meets the same failure, and reports it.
            LOG.debug("Stopped helping after {}", Faults.causes(failure));
        }
    }

    private final class Offer implements Assistance {
        private final JobRepository.Started job;

        Offer(JobRepository.Started job) {
            this.job = job;
        }

        @Override
        public Tenant tenant() {
            return job.tenant();
        }

        @Override
        public UUID job() {
            return job.id();
        }

        @Override
        public void share(List<Runnable> parts, int atATime) {
            while (!parts.isEmpty() && runner.isIdle()) {
                int end = parts.size() - jobs.claimParts(job.id(), atATime).orElse(parts.size());
                if (end <= 0) {
                    return;
                }
                workload.map(Math.min(end, atATime), index -> {
                    parts.get(end - 1 - index).run();
                    return index;
                });
                meters.counter("glucoscope.jobs.parts.shared").increment(Math.min(end, atATime));
            }
        }
    }
}
