package org.glucoscope.trace;

import java.time.Duration;
import java.time.Instant;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;

/**
 * A stretch of time.
 *
 * @param from Its first instant.
 * @param to The instant after its last.
 */
public record Period(Instant from, Instant to) {
    public static final Instant EARLIEST = Check.EARLIEST;
    public static final Instant LATEST = Check.LATEST;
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
