package org.glucoscope.platform;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.springframework.stereotype.Component;

/** Bounds the work that takes much processor time or memory, so that it cannot starve cheap requests. */
@Component
public class Workload implements Parallel, AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int MOST_WAITING = 64;
    private static final int WAIT_SECONDS = 20;
    private static final long LARGE_FILE_BYTES = 4 << 20;

    private final Semaphore requests = new Semaphore(Math.max(2, CORES), true);
    private final Semaphore largeFiles = new Semaphore(1, true);
    private final ExecutorService jobThreads = Executors.newFixedThreadPool(CORES, daemons("job-work"));
    private final MeterRegistry meters;

    Workload(MeterRegistry meters) {
        this.meters = meters;
    }

    /** Makes threads that do not keep the service from stopping. */
    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Runs and times a request's analysis when its turn comes, or refuses it if too many wait. */
    public <T> T analyse(String method, Supplier<T> work) {
        return admit(() -> meters.timer("glucoscope.analyses", "method", method).record(work));
    }

    public <T> T admit(Supplier<T> work) {
        return inTurn(requests, work);
    }

    /** Large files are held in memory one at a time. */
    public <T> T parse(long bytes, Supplier<T> work) {
        return bytes < LARGE_FILE_BYTES ? work.get() : inTurn(largeFiles, work);
    }

    /** The same for a job, which waits for as long as it takes. */
    public void parseInJob(long bytes, Runnable work) {
        int permits = bytes < LARGE_FILE_BYTES ? 0 : 1;
        if (permits > 0) {
            largeFiles.acquireUninterruptibly();
        }
        try {
            work.run();
        } finally {
            largeFiles.release(permits);
        }
    }

    /** Spreads a job's tasks over the pool. Only a few are queued at once, so that jobs take turns. Tasks must not call this. */
    @Override
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(count);
        Deque<Future<T>> pending = new ArrayDeque<>();
        try {
            for (int next = 0; results.size() < count; ) {
                while (next < count && pending.size() < 4 * CORES) {
                    int index = next++;
                    pending.add(jobThreads.submit(() -> task.apply(index)));
                }
                results.add(pending.remove().get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            pending.forEach(future -> future.cancel(false));
        }
    }

    @Override
    public void close() {
        jobThreads.shutdown();
    }

    private static <T> T inTurn(Semaphore turns, Supplier<T> work) {
        try {
            if (turns.getQueueLength() >= MOST_WAITING || !turns.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw overloaded();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw overloaded();
        }
        try {
            return work.get();
        } finally {
            turns.release();
        }
    }

    private static Refusal overloaded() {
        return new Refusal(ProblemCode.OVERLOADED, "The server is busy with other analyses. Try again shortly.");
    }
}
