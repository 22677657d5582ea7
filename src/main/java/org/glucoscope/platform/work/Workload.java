package org.glucoscope.platform.work;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.platform.Tenant;
import org.springframework.stereotype.Component;

/**
 * Bounds the work that takes much processor time or memory. Memory is reserved before a turn at the processor is taken, and nothing
 * waits for a lock in the database during such a turn.
 */
@Component
public class Workload implements Parallel, AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int AT_ONCE = Math.max(2, CORES);
    private static final long RESERVABLE_BYTES = Runtime.getRuntime().maxMemory() * 6 / 10;

    /** Less is not reserved, since the turns at the processor already bound how many hold it. */
    private static final long NOTABLE_BYTES = RESERVABLE_BYTES / 64;

    private final Turns quick = new Turns(4L * AT_ONCE, 2L * AT_ONCE, 128);
    private final Turns slow = new Turns(2L * AT_ONCE, AT_ONCE, 64);
    private final Turns memory = new Turns(RESERVABLE_BYTES, RESERVABLE_BYTES * 3 / 4, 32);
    private final ExecutorService workers = Executors.newCachedThreadPool(Threads.daemons("worker"));
    private final MeterRegistry meters;

    Workload(MeterRegistry meters) {
        this.meters = meters;
    }

    /** Runs and times a request's analysis when its turn comes. */
    public <T> T analyse(Tenant tenant, Pace pace, String method, Supplier<T> work) {
        return admit(
                tenant,
                pace,
                () -> meters.timer("glucoscope.analyses", "method", method).record(work));
    }

    /** A job needs no turn, since there are only so many at once. */
    public <T> T admit(Tenant tenant, Pace pace, Supplier<T> work) {
        try (Turns.Turn unused =
                Threads.worksForJob() ? Turns.Turn.NONE : (pace == Pace.QUICK ? quick : slow).take(tenant)) {
            return work.get();
        }
    }

    /** Sets heap aside. A job waits for as long as it takes. */
    public Turns.Turn reserve(Tenant tenant, long bytes) {
        if (bytes < NOTABLE_BYTES) {
            return Turns.Turn.NONE;
        }
        return Threads.worksForJob() ? memory.await(tenant, bytes) : memory.take(tenant, bytes);
    }

    /** Each call has a thread for each core, so none waits for another's tasks. No task is still running when it returns or throws. */
    @Override
    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        Runnable worker = Threads.handedOver(() -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    results.set(index, task.apply(index));
                }
            } finally {
                // After a failure this stops the other workers.
                next.set(count);
            }
        });
        try {
            CompletableFuture.allOf(IntStream.range(0, Math.min(count, CORES))
                            .mapToObj(core -> CompletableFuture.runAsync(worker, workers))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return Lists.of(count, results::get);
    }

    @Override
    public void close() {
        workers.shutdown();
    }
}
