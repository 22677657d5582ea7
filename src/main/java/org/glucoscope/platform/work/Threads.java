package org.glucoscope.platform.work;

import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;

/** Makes threads, and knows which of them work for a job. Those get their connections from a pool of their own. */
public final class Threads {
    private static final ThreadLocal<Boolean> FOR_JOB = ThreadLocal.withInitial(() -> false);

    private Threads() {}

    /** Makes threads that do not keep the service from stopping. */
    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    public static boolean worksForJob() {
        return FOR_JOB.get();
    }

    public static void forJob(Runnable work) {
        Boolean unused = forJob(() -> {
            work.run();
            return true;
        });
    }

    public static <T> T forJob(Supplier<T> work) {
        FOR_JOB.set(true);
        try {
            return work.get();
        } finally {
            FOR_JOB.remove();
        }
    }

    /** Wraps work so that another thread does it on behalf of this thread's caller. */
    static Runnable handedOver(Runnable work) {
        return worksForJob() ? () -> forJob(work) : work;
    }
}
