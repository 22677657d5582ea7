package org.glucoscope.platform.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.glucoscope.platform.Tenant;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Shares something scarce among tenants. No tenant gets more than its share at once, so that another finds some of it free, and what
 * comes free goes to the waiting tenant who holds least.
 */
public final class Turns {
    /** Held until it is closed. */
    public interface Turn extends AutoCloseable {
        /** For work too small to need one. */
        Turn NONE = () -> {};

        @Override
        void close();
    }

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final class Waiter {
        final Tenant tenant;
        final long amount;
        final CountDownLatch granted = new CountDownLatch(1);

        Waiter(Tenant tenant, long amount) {
            this.tenant = tenant;
            this.amount = amount;
        }
    }

    private final long share;
    private final int mostWaiting;
    private final Map<Tenant, Long> held = new HashMap<>();
    private final List<Waiter> waiting = new ArrayList<>();
    private long free;

    /** {@code mostWaiting} counts for each tenant, because every waiter holds one of the server's threads. */
    public Turns(long capacity, long share, int mostWaiting) {
        this.free = capacity;
        this.share = share;
        this.mostWaiting = mostWaiting;
    }

    public Turn take(Tenant tenant) {
        return take(tenant, 1);
    }

    /** For a request, which is refused if too many wait or it has waited too long. More than a share counts as a share. */
    public Turn take(Tenant tenant, long amount) {
        return await(join(tenant, amount, mostWaiting), PATIENCE.toNanos());
    }

    /** For a job, which waits for as long as it takes. */
    public Turn await(Tenant tenant, long amount) {
        return await(join(tenant, amount, Integer.MAX_VALUE), Long.MAX_VALUE);
    }

    private Turn await(Waiter waiter, long nanos) {
        try {
            if (waiter.granted.await(nanos, TimeUnit.NANOSECONDS)) {
                return () -> leave(waiter);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        leave(waiter);
        throw overloaded();
    }

    private synchronized Waiter join(Tenant tenant, long amount, int longestQueue) {
        if (waiting.stream().filter(other -> other.tenant.equals(tenant)).count() >= longestQueue) {
            throw overloaded();
        }
        Waiter waiter = new Waiter(tenant, Math.min(amount, share));
        waiting.add(waiter);
        grant();
        return waiter;
    }

    private synchronized void leave(Waiter waiter) {
        if (!waiting.remove(waiter)) {
            free += waiter.amount;
            held.merge(waiter.tenant, -waiter.amount, Long::sum);
            held.remove(waiter.tenant, 0L);
        }
        grant();
    }

    private void grant() {
        for (Waiter next = next(); next != null; next = next()) {
            waiting.remove(next);
            free -= next.amount;
            held.merge(next.tenant, next.amount, Long::sum);
            next.granted.countDown();
        }
    }

    /** So that small amounts cannot keep a large one waiting for ever, none passes it within its tenant, and only a tenant who holds nothing does. */
    private @Nullable Waiter next() {
        Map<Tenant, Waiter> first = new LinkedHashMap<>();
        waiting.forEach(waiter -> first.putIfAbsent(waiter.tenant, waiter));
        List<Waiter> inLine = first.values().stream()
                .filter(waiter -> waiter.amount <= share - heldBy(waiter.tenant))
                .sorted(Comparator.comparingLong(waiter -> heldBy(waiter.tenant)))
                .toList();
        return inLine.stream()
                .filter(waiter -> waiter.amount <= free && (waiter.equals(inLine.get(0)) || heldBy(waiter.tenant) == 0))
                .findFirst()
                .orElse(null);
    }

    private long heldBy(Tenant tenant) {
        return held.getOrDefault(tenant, 0L);
    }

    private static Refusal overloaded() {
        return new Refusal(
                ProblemCode.OVERLOADED, "The server is busy with other requests of this kind. Try again shortly.");
    }
}
