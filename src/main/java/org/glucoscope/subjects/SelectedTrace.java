package org.glucoscope.subjects;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.SensorChoice;
import org.glucoscope.trace.SensorComparison;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.glucoscope.trace.quality.Inspection;
import org.glucoscope.trace.quality.StrayDates;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/**
 * The readings that a request selected, from a stored subject or from a file that is not stored.
 *
 * @param subject Null for a file.
 * @param trace The readings of the period; never empty.
 * @param context The same with some time before and after the period, for methods that look around.
 * @param period As it was asked for, which may be open at either end.
 * @param exclusions Those that took readings out.
 * @param findings All that limits the readings of the period, but for their gaps.
 */
public record SelectedTrace(
        @Nullable Subject subject,
        Selection selection,
        Circumstances circumstances,
        Trace trace,
        Trace context,
        Period period,
        Zones zones,
        List<String> sensors,
        List<Exclusion> exclusions,
        List<Finding> findings) {
    /** Enough to fill a 24 h window and to see whether a wear period began before it. */
    private static final Duration BEFORE = Duration.ofHours(37);

    /** Enough for the response to a meal at the end of the period. */
    private static final Duration AFTER = Duration.ofHours(6);

    public static SelectedTrace of(
            @Nullable Subject subject, Map<String, Trace> stored, Circumstances circumstances, Selection selection) {
        Zones zones = circumstances.zones();
        Period period = selection.period(zones);
        Map<String, Trace> inPeriod = new TreeMap<>();
        stored.forEach((sensor, trace) -> {
            if (trace.span(period).size() > 0) {
                inPeriod.put(sensor, trace.within(needed(period, selection)));
            }
        });
        UsableReadings usable = UsableReadings.of(inPeriod, circumstances.exclusions(), selection, period);
        SensorChoice choice = SensorChoice.of(usable.bySensor(), selection.sensor(), period);
        Trace dated = choice.trace().within(period);
        if (dated.isEmpty()) {
            throw noReadings(usable, selection, period);
        }
        Span core = StrayDates.core(dated);
        Span kept =
                new Span(selection.from() == null ? core.from() : 0, selection.to() == null ? core.to() : dated.size());
        Trace trace = dated.slice(kept);
        Period closed = new Period(
                kept.from() > 0 ? trace.first() : Period.EARLIEST,
                kept.to() < dated.size() ? trace.last().plusSeconds(1) : Period.LATEST);

        Inspection inspection = new Inspection(zones, selection.unitOrDefault());
        List<Finding> findings = Stream.of(
                        choice.comparisons().stream()
                                .filter(SensorComparison::disagrees)
                                .map(inspection::disagreement),
                        choice.leftOut().stream()
                                .map(sensor -> otherSensor(
                                        sensor,
                                        requireNonNull(usable.bySensor().get(sensor))
                                                .within(period))),
                        circumstances.notes().stream()
                                .filter(note -> note.concerns(choice.sensors()))
                                .flatMap(UploadNote::allFindings),
                        circumstances.zoneFindings(),
                        Stream.of(new Span(0, kept.from()), new Span(kept.to(), dated.size()))
                                .filter(span -> span.size() > 0)
                                .map(span -> inspection.strays(dated, span)),
                        inspection.faults(trace).stream(),
                        usable.findings().stream())
                .flatMap(some -> some)
                .filter(finding -> finding.touches(period))
                .distinct()
                .toList();
        return new SelectedTrace(
                subject,
                selection,
                circumstances,
                trace,
                choice.trace().within(closed),
                period,
                zones,
                choice.sensors(),
                usable.applied(),
                findings);
    }

    /** What has to be loaded for a period. A trace that is cut off seems to start a wear there, so the hours to skip come on top. */
    static Period needed(Period period, Selection selection) {
        return period.widened(BEFORE.plus(selection.skipped()), AFTER);
    }

    public GlucoseUnit unit() {
        return selection.unitOrDefault();
    }

    /** The zone at the last reading. */
    public ZoneId zone() {
        return zones.at(trace.time(trace.size() - 1));
    }

    public List<Zones.ZoneChange> zoneChanges() {
        return zones.changesWithin(new Period(trace.first(), trace.last().plusSeconds(1)));
    }

    /** For people to read: an offset is given with UTC before it. */
    public String zoneName() {
        if (isOnDeviceClock()) {
            return "the device's own time";
        }
        if (!zoneChanges().isEmpty()) {
            return "local time";
        }
        return zone() instanceof ZoneOffset offset
                ? ZoneId.ofOffset("UTC", offset).getId()
                : zone().getId();
    }

    public LocalClock clock() {
        return new LocalClock(zones);
    }

    public Variables variables() {
        return subject == null ? Variables.NONE : subject.variables();
    }

    public TraceInfo info() {
        return new TraceInfo(
                trace.first(), trace.last(), trace.size(), trace.size() < 2 ? null : trace.intervalMinutes(), sensors);
    }

    public List<Warning> warnings() {
        return Finding.warnings(findings);
    }

    /** The selection's own warnings, followed by a method's. */
    public List<Warning> warningsAnd(List<Warning> more) {
        return Stream.concat(warnings().stream(), more.stream()).distinct().toList();
    }

    /** The same for a result that uses meals, on which the uploads of those bear too. */
    public List<Warning> warningsWithMealsAnd(List<Warning> more) {
        return warningsAnd(Stream.concat(
                        circumstances.notes().stream()
                                .filter(note -> note.meals() > 0 && note.first() == null)
                                .flatMap(UploadNote::carried),
                        more.stream())
                .toList());
    }

    /** For results that depend on local days or clock hours. */
    public List<Warning> zoneWarnings() {
        return circumstances.knowsLocalTime()
                ? List.of()
                : List.of(new Warning(
                        WarningCode.DAYS_IN_UTC,
                        isOnDeviceClock()
                                ? "No time zone is known, so days and clock hours are those that the device showed."
                                : "No time zone is known, so days and clock hours are in UTC."));
    }

    /** Clock times that were taken for UTC come out as the device showed them, wherever it was. */
    public boolean isOnDeviceClock() {
        BitSet assumed = new BitSet();
        findings.stream()
                .filter(finding -> finding.code() == WarningCode.TIME_ZONE_ASSUMED)
                .forEach(finding -> assumed.set(
                        trace.indexFrom(finding.from().getEpochSecond()),
                        trace.indexFrom(finding.to().getEpochSecond() + 1)));
        return !circumstances.knowsLocalTime() && assumed.cardinality() == trace.size();
    }

    private static Finding otherSensor(String sensor, Trace own) {
        return new Finding(
                WarningCode.OTHER_SENSORS,
                own.first(),
                own.last(),
                "Readings of " + sensor
                        + " are left out where they overlap those of another sensor. Choose them with the sensor parameter.",
                sensor,
                null);
    }

    private static Refusal noReadings(UsableReadings usable, Selection selection, Period period) {
        if (!usable.findings().isEmpty()) {
            return new Refusal(
                    ProblemCode.NO_READINGS,
                    "All readings of the period are left out, by an exclusion or by skipFirstHours.");
        }
        return selection.sensor() != null && !usable.bySensor().isEmpty()
                ? new Refusal(
                        ProblemCode.UNKNOWN_SENSOR,
                        "That sensor has no readings in the period. Those that have are "
                                + usable.bySensor().keySet() + ".")
                : new Refusal(
                        ProblemCode.NO_READINGS,
                        "There are no sensor readings" + (period.equals(Period.ALL) ? "." : " in the period."));
    }
}
