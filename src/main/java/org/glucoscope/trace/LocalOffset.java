package org.glucoscope.trace;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * A stretch in which a file shows how far its local clock was from UTC.
 *
 * @param from Its first instant.
 * @param to The instant after its last.
 * @param offset Such as +02:00.
 */
public record LocalOffset(Instant from, Instant to, ZoneOffset offset) {
    private static final int MOST = 1000;

    public LocalOffset {
        requireNonNull(offset);
        if (!from.isBefore(to)) {
            throw new IllegalArgumentException("An offset must end after it begins.");
        }
    }

    /** In time order, with those of one offset joined where they meet. Of more than a report can hold, the latest stay. */
    public static List<LocalOffset> joined(List<LocalOffset> stretches) {
        Deque<LocalOffset> joined = new ArrayDeque<>();
        for (LocalOffset next : stretches.stream()
                .distinct()
                .sorted(Comparator.comparing(LocalOffset::from))
                .toList()) {
            LocalOffset last = joined.peekLast();
            if (last != null && last.offset.equals(next.offset) && !next.from.isAfter(last.to)) {
                joined.removeLast();
                joined.add(new LocalOffset(last.from, Collections.max(List.of(last.to, next.to)), last.offset));
            } else {
                joined.add(next);
            }
        }
        return joined.stream().skip(Math.max(0, joined.size() - MOST)).toList();
    }
}
