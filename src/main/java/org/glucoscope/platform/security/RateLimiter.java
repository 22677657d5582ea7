package org.glucoscope.platform.security;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** A token bucket for each credential, which holds a minute's allowance. Each replica counts for itself. */
final class RateLimiter {
    private static final long MINUTE_NANOS = Duration.ofMinutes(1).toNanos();
    private static final int SWEEP_ABOVE = 10_000;
    private final long costNanos;
    private final LongSupplier clock;
    /** When each bucket will be full again. */
    private final Map<String, Long> fullAt = new HashMap<>();

    RateLimiter(int perMinute, LongSupplier nanoClock) {
        costNanos = perMinute > 0 ? MINUTE_NANOS / perMinute : 0;
        clock = nanoClock;
    }

    /** Takes a token and returns 0, or else the seconds until there is one. */
    synchronized long take(String identity) {
        long now = clock.getAsLong();
        if (fullAt.size() > SWEEP_ABOVE) {
            fullAt.values().removeIf(time -> time - now <= 0);
        }
        long debt = Math.max(0, fullAt.getOrDefault(identity, now) - now) + costNanos;
        if (debt > MINUTE_NANOS) {
            return TimeUnit.NANOSECONDS.toSeconds(debt - MINUTE_NANOS - 1) + 1;
        }
        fullAt.put(identity, now + debt);
        return 0;
    }
}
