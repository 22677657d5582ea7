package org.glucoscope.numerics;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;

/** Runs independent tasks, perhaps at once, and gives their results in order. */
public interface Parallel {
    Parallel SERIAL = Lists::of;

    /** For computing alone. The caller does the tasks, and whichever cores have nothing else to do join in. */
    Parallel IDLE_CORES = IdleCores::map;

    <T> List<T> map(int count, IntFunction<T> task);

    /** The same, reporting the share of tasks that is done. */
    default <T> List<T> map(int count, DoubleConsumer progress, IntFunction<T> task) {
        AtomicInteger done = new AtomicInteger();
        return map(count, index -> {
            T result = task.apply(index);
            progress.accept((double) done.incrementAndGet() / count);
            return result;
        });
    }
}
