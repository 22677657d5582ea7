package org.glucoscope.trace.quality;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/** Tells a few readings under a wrong date, far before or after all others, from a second time of wear. */
public final class StrayDates {
    private static final int DAY_SECONDS = 86_400;

    /** The further from the rest, the more readings can be stray. Nobody wears a sensor for ten minutes, but a day is a wear unless decades off. */
    private record Limit(Duration longest, Duration away) {}

    private static final List<Limit> LIMITS = List.of(
            new Limit(Duration.ofMinutes(5), Duration.ofDays(2)),
            new Limit(Duration.ofHours(1), Duration.ofDays(30)),
            new Limit(Duration.ofHours(24), Duration.ofDays(5 * 365)));

    private StrayDates() {}

    /** The readings without the strays at either end. */
    public static Span core(Trace trace) {
        List<Span> clusters = trace.splitAtSpacingsAbove(2 * DAY_SECONDS);
        int largest = IntStream.range(0, clusters.size())
                .boxed()
                .max(Comparator.comparingInt(i -> clusters.get(i).size()))
                .orElseThrow();
        Span core = clusters.get(largest);
        for (Span later : clusters.subList(largest + 1, clusters.size())) {
            core = isStray(trace, later, trace.time(later.from()) - trace.time(core.last()))
                    ? core
                    : new Span(core.from(), later.to());
        }
        for (int i = largest - 1; i >= 0; i--) {
            Span earlier = clusters.get(i);
            core = isStray(trace, earlier, trace.time(core.from()) - trace.time(earlier.last()))
                    ? core
                    : new Span(earlier.from(), core.to());
        }
        return core;
    }

    private static boolean isStray(Trace trace, Span cluster, long secondsAway) {
        long seconds = trace.time(cluster.last()) - trace.time(cluster.from());
        return 10L * cluster.size() <= trace.size()
                && LIMITS.stream()
                        .anyMatch(limit -> seconds <= limit.longest().toSeconds()
                                && secondsAway >= limit.away().toSeconds());
    }
}
