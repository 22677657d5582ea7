package org.glucoscope.subjects;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.SensorChoice;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Warning;
import org.glucoscope.trace.WarningCode;
import org.jspecify.annotations.Nullable;

/**
 * The readings that a request selected, from a stored subject or from a file that is not stored.
 *
 * @param subject Null for a file.
 * @param trace The readings of the period; never empty.
 * @param context The same with some time before and after the period, for methods that look around.
 */
public record SelectedTrace(
        @Nullable Subject subject,
        Trace trace,
        Trace context,
        Period period,
        @Nullable ZoneId knownZone,
        GlucoseUnit unit,
        List<String> sensors,
        List<Warning> warnings) {
    /** Enough to fill a 24 h window and to see whether a wear period began before it. */
    static final Duration BEFORE = Duration.ofHours(37);
    /** Enough for the response to a meal at the end of the period. */
    static final Duration AFTER = Duration.ofHours(6);

    public static SelectedTrace of(
            @Nullable Subject subject, Map<String, Trace> bySensor, @Nullable ZoneId zone, Selection selection) {
        Period period = selection.period(requireNonNullElse(zone, ZoneOffset.UTC));
        Map<String, Trace> inPeriod = new TreeMap<>();
        bySensor.forEach((sensor, trace) -> {
            if (trace.span(period).size() > 0) {
                inPeriod.put(sensor, trace.within(period.widened(BEFORE, AFTER)));
            }
        });
        SensorChoice choice = SensorChoice.of(inPeriod, selection.sensor());
        Trace trace = choice.trace().within(period);
        if (trace.isEmpty()) {
            throw selection.sensor() != null && !inPeriod.isEmpty()
                    ? new Refusal(
                            ProblemCode.UNKNOWN_SENSOR,
                            "That sensor has no readings in the period. Those that have are " + inPeriod.keySet() + ".")
                    : new Refusal(
                            ProblemCode.NO_READINGS,
                            "There are no sensor readings" + (period.equals(Period.ALL) ? "." : " in the period."));
        }
        return new SelectedTrace(
                subject,
                trace,
                choice.trace(),
                period,
                zone,
                selection.unitOrDefault(),
                choice.sensors(),
                choice.warnings());
    }

    public ZoneId zone() {
        return requireNonNullElse(knownZone, ZoneOffset.UTC);
    }

    /** For people to read: an offset is given with UTC before it. */
    public String zoneName() {
        return zone() instanceof ZoneOffset offset
                ? ZoneId.ofOffset("UTC", offset).getId()
                : zone().getId();
    }

    public Variables variables() {
        return subject == null ? Variables.NONE : subject.variables();
    }

    public TraceInfo info() {
        return new TraceInfo(
                trace.first(), trace.last(), trace.size(), trace.size() < 2 ? null : trace.intervalMinutes(), sensors);
    }

    /** The selection's own warnings, followed by a method's. */
    public List<Warning> warningsAnd(List<Warning> more) {
        return Stream.concat(warnings.stream(), more.stream()).distinct().toList();
    }

    /** For results that depend on local days or clock hours. */
    public List<Warning> zoneWarnings() {
        return knownZone != null
                ? List.of()
                : List.of(new Warning(
                        WarningCode.DAYS_IN_UTC, "No time zone is known, so days and clock hours are in UTC."));
    }
}
