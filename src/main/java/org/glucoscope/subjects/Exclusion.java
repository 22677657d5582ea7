package org.glucoscope.subjects;

import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.SensorChoice;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Readings that every analysis leaves out. They stay stored, and count again once the exclusion is deleted.
 *
 * @param id Its id.
 * @param from Its first instant.
 * @param to The instant after its last.
 * @param sensor The sensor or family that it applies to; null for all.
 * @param reason Why they are left out.
 * @param created When it was made.
 */
public record Exclusion(
        UUID id, Instant from, Instant to, @Nullable String sensor, String reason, Instant created) {
    static final int MOST = 1000;

    /** The same after checking each field, as of one that a client made or that an export holds. */
    public Exclusion checked() {
        if (Check.text("reason", Check.present("reason", reason), 500).isBlank()) {
            throw Refusal.invalid("reason must say why the readings are left out.");
        }
        Period period =
                new Period(Check.time("from", Check.present("from", from)), Check.time("to", Check.present("to", to)));
        return new Exclusion(
                Check.present("id", id),
                period.from(),
                period.to(),
                sensor == null ? null : Channel.sensorName(sensor),
                reason,
                Check.present("created", created));
    }

    boolean repeats(Exclusion other) {
        return from.equals(other.from)
                && to.equals(other.to)
                && Objects.equals(sensor, other.sensor)
                && reason.equals(other.reason);
    }

    Span in(String name, Trace trace) {
        return SensorChoice.matches(name, sensor) ? trace.span(new Period(from, to)) : new Span(0, 0);
    }
}
