package org.glucoscope.trace;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneOffset;

/**
 * A stretch in which a file shows how far its local clock was from UTC.
 *
 * @param from Its first instant.
 * @param to The instant after its last.
 * @param offset Such as +02:00.
 */
public record LocalOffset(Instant from, Instant to, ZoneOffset offset) {
    public LocalOffset {
        requireNonNull(offset);
        if (!from.isBefore(to)) {
            throw new IllegalArgumentException("An offset must end after it begins.");
        }
    }
}
