package org.glucoscope.numerics;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Offers a caller's tasks to the common pool while the caller works through them. It never waits for a helper that has not begun. */
final class IdleCores {
    private static final int HELPERS = Runtime.getRuntime().availableProcessors() - 1;

    private IdleCores() {}

    static <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Phaser working = new Phaser(1);
        IntConsumer work = first -> {
            try {
                for (int index = first; index < count; index = next.getAndIncrement()) {
                    results.set(index, task.apply(index));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(count);
            }
        };
        int own = next.getAndIncrement();
        List<ForkJoinTask<?>> offers = Lists.of(
                Math.max(0, Math.min(HELPERS, count - 1)),
                helper -> ForkJoinTask.adapt(() -> {
                            working.register();
                            work.accept(next.getAndIncrement());
                            working.arriveAndDeregister();
                        })
                        .fork());
        work.accept(own);
        for (int last = offers.size() - 1; last >= 0; last--) {
            boolean unused = offers.get(last).tryUnfork();
        }
        working.arriveAndAwaitAdvance();
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        return Lists.of(count, results::get);
    }
}
