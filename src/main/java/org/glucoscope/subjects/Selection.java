package org.glucoscope.subjects;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Check;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Which readings to analyse, and in which unit to answer.
 *
 * @param from The start of the period: an RFC 3339 time, or a date in the subject's zone. Default: the first reading.
 * @param to Its end: a time, which is left out, or a date, which is included. Default: the last reading.
 * @param sensor A sensor, or a family such as dexcom. Default: the one covering the most time, joined by those worn before or after it.
 * @param unit The unit of glucose in the response. Default mg/dL.
 */
public record Selection(
        @Nullable String from,
        @Nullable String to,
        @Nullable String sensor,
        @Nullable GlucoseUnit unit) {
    public static final Selection EVERYTHING = new Selection(null, null, null, null);

    public GlucoseUnit unitOrDefault() {
        return requireNonNullElse(unit, GlucoseUnit.MG_DL);
    }

    public Period period(ZoneId zone) {
        return new Period(
                from == null ? Period.EARLIEST : instant("from", from, zone, 0),
                to == null ? Period.LATEST : instant("to", to, zone, 1));
    }

    /** The same sensor and unit over all time, as for the cohort that a subject's period is compared with. */
    public Selection anyTime() {
        return new Selection(null, null, sensor, unit);
    }

    /** With the default unit filled in, as for a provenance. */
    public Selection withUnit() {
        return new Selection(from, to, sensor, unitOrDefault());
    }

    /** Refuses a malformed selection before a job is started with it. */
    public Selection checked() {
        // With a date at one end and a time at the other, the order depends on each subject's zone.
        period(from != null && isDate(from) ? ZoneOffset.MAX : ZoneOffset.MIN);
        return new Selection(from, to, sensor == null ? null : Channel.sensorName(sensor), unit);
    }

    public static Instant instant(String name, String text, ZoneId zone, int daysAfterDate) {
        try {
            // A plus sign that was not escaped arrives as a space.
            return Check.time(
                    name,
                    isDate(text)
                            ? LocalDate.parse(text)
                                    .plusDays(daysAfterDate)
                                    .atStartOfDay(zone)
                                    .toInstant()
                            : OffsetDateTime.parse(text.replace(' ', '+')).toInstant());
        } catch (DateTimeException e) {
            throw Refusal.invalid(
                    name + " must be a date, or an RFC 3339 time with its offset such as 2024-03-01T08:00:00Z.");
        }
    }

    private static boolean isDate(String text) {
        return text.length() == "2024-03-01".length();
    }
}
