package org.glucoscope.trace;

import java.time.Duration;
import java.time.Instant;

/**
 * A stretch of time.
 *
 * @param from Its first instant.
 * @param to The instant after its last.
 */
public record Period(Instant from, Instant to) {
    public static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");
    public static final Instant LATEST = Instant.parse("2101-01-01T00:00:00Z");
    public static final Period ALL = new Period(EARLIEST, LATEST);

    public Period {
        if (!from.isBefore(to)) {
            throw Refusal.invalid("from must be before to.");
        }
    }

    public boolean contains(Instant time) {
        return !time.isBefore(from) && time.isBefore(to);
    }

    public Period widened(Duration before, Duration after) {
        return new Period(from.minus(before), to.plus(after));
    }
}
