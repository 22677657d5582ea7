package org.glucoscope.subjects;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.glucoscope.records.Between;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Zones;
import org.jspecify.annotations.Nullable;

/**
 * Which readings to analyse, and in which unit to answer.
 *
 * @param from The start of the period: an RFC 3339 time, or a date in the subject's zone. Default: the first reading.
 * @param to Its end: a time, which is left out, or a date, which is included. Default: the last reading.
 * @param sensor A sensor, or a family such as dexcom. Default: the one covering the most time, filled in by the others where it has no readings.
 * @param unit The unit of glucose in the response. Default mg/dL.
 * @param skipFirstHours Leaves out so many hours, up to 72, at the start of each sensor's wear, when it is least accurate. Default 0.
 */
public record Selection(
        @Nullable String from,
        @Nullable String to,
        @Nullable String sensor,
        @Nullable GlucoseUnit unit,
        @OmittedIfNull @Between(min = 0, max = 72) @Nullable Double skipFirstHours) {
    public static final Selection EVERYTHING = new Selection(null, null, null, null, null);

    public Selection {
        skipFirstHours = skipFirstHours != null && skipFirstHours == 0 ? null : skipFirstHours;
    }

    public GlucoseUnit unitOrDefault() {
        return requireNonNullElse(unit, GlucoseUnit.MG_DL);
    }

    public Period period(Zones zones) {
        return new Period(
                from == null ? Period.EARLIEST : instant("from", from, zones, 0),
                to == null ? Period.LATEST : instant("to", to, zones, 1));
    }

    /** The same sensor and unit over all time, as for the cohort that a subject's period is compared with. */
    public Selection anyTime() {
        return during(null, null);
    }

    /** The same but for the period. */
    public Selection during(@Nullable String start, @Nullable String end) {
        return new Selection(start, end, sensor, unit, skipFirstHours);
    }

    Duration skipped() {
        return Duration.ofSeconds(Math.round(3600 * Check.between("skipFirstHours", skipFirstHours, 0, 0, 72)));
    }

    /** With the default unit filled in, as for a provenance. */
    public Selection withUnit() {
        return new Selection(from, to, sensor, unitOrDefault(), skipFirstHours);
    }

    /** With a date at one end and a time at the other, their order depends on the zone. This is the period if any zone gives one. */
    Period inAnyZone() {
        return period(Zones.of(from != null && isDate(from) ? ZoneOffset.MAX : ZoneOffset.MIN));
    }

    /** Refuses a malformed selection before a job is started with it. */
    public Selection checked() {
        inAnyZone();
        Duration unused = skipped();
        return new Selection(from, to, sensor == null ? null : Channel.sensorName(sensor), unit, skipFirstHours);
    }

    public static Instant instant(String name, String text, Zones zones, int daysAfterDate) {
        try {
            // A plus sign that was not escaped arrives as a space.
            return Check.time(
                    name,
                    isDate(text)
                            ? zones.startOf(LocalDate.parse(text).plusDays(daysAfterDate))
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
