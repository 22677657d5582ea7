package org.glucoscope.trace;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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

    /** The whole seconds from one time until before another, within {@link #ALL}. Nothing if there are none. */
    public static Optional<Period> ofSeconds(Instant from, Instant to) {
        Instant first =
                Collections.max(List.of(from, EARLIEST)).plusNanos(999_999_999).truncatedTo(ChronoUnit.SECONDS);
        Instant end =
                Collections.min(List.of(to, LATEST)).plusNanos(999_999_999).truncatedTo(ChronoUnit.SECONDS);
        return first.isBefore(end) ? Optional.of(new Period(first, end)) : Optional.empty();
    }

    public boolean contains(Instant time) {
        return !time.isBefore(from) && time.isBefore(to);
    }

    public Period widened(Duration before, Duration after) {
        return new Period(from.minus(before), to.plus(after));
    }
}
