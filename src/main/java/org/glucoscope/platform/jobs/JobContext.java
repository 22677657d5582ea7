package org.glucoscope.platform.jobs;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.glucoscope.platform.Faults;
import org.glucoscope.platform.Tenant;
import org.glucoscope.warnings.Warning;
import org.springframework.transaction.support.TransactionTemplate;

/** What a running job can do: report progress, notice that it should stop, and commit its result. */
public final class JobContext implements Progress {
    private static final long REPORT_NANOS = Duration.ofMillis(250).toNanos();

    private final JobRepository.Started job;
    private final JobRepository jobs;
    private final TransactionTemplate transaction;
    private final BooleanSupplier stopping;
    private final AtomicLong lastReport = new AtomicLong(System.nanoTime());
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private volatile boolean cancelled;

    JobContext(
            JobRepository.Started job, JobRepository jobs, TransactionTemplate transaction, BooleanSupplier stopping) {
        this.job = job;
        this.jobs = jobs;
        this.transaction = transaction;
        this.stopping = stopping;
    }

    public Tenant tenant() {
        return job.tenant();
    }

    public UUID id() {
        return job.id();
    }

    /** Throws if the job was cancelled or the server is stopping. */
    @Override
    public void accept(double share) {
        long last = lastReport.get();
        if (System.nanoTime() - last > REPORT_NANOS
                && lastReport.compareAndSet(last, System.nanoTime())
                && !isWanted(share)) {
            cancelled = true;
        }
        if (cancelled || stopping.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** A warning is kept with the job after its subjects are erased, so it must name none. */
    public void warn(Warning warning) {
        if (warnings.size() < 100) {
            warnings.add(warning);
        }
    }

    /** Stores the result and marks the job as succeeded, both or neither. {@code store} returns the result's path. */
    public void commit(Supplier<String> store) {
        transaction.executeWithoutResult(status -> {
            jobs.waitForLocks();
            String result = store.get();
            if (!jobs.finish(job, JobStatus.SUCCEEDED, result, null, List.copyOf(warnings))) {
                throw new CancellationException();
            }
        });
    }

    /** A report that cannot be delivered is no reason to lose the work. The commit finds out whether the job is still wanted. */
    private boolean isWanted(double share) {
        try {
            return jobs.report(job, share);
        } catch (RuntimeException failure) {
            if (Faults.isOfDatabase(failure)) {
                return true;
            }
            throw failure;
        }
    }
}
