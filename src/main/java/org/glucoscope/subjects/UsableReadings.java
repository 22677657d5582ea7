package org.glucoscope.subjects;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.SensorChoice;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.WarningCode;

/**
 * Each source's readings, without those that the user has chosen to leave out.
 *
 * @param applied The exclusions that took readings out of the period.
 * @param findings One for each of those, and for each start of wear that was skipped.
 */
public record UsableReadings(SortedMap<String, Trace> bySensor, List<Exclusion> applied, List<Finding> findings) {
    static UsableReadings of(
            Map<String, Trace> stored, List<Exclusion> exclusions, Selection selection, Period period) {
        SortedMap<String, Trace> sources = SensorChoice.sources(stored);
        SortedMap<String, Trace> usable = new TreeMap<>();
        Set<Exclusion> applied = new LinkedHashSet<>();
        List<Finding> findings = new ArrayList<>();
        sources.forEach((name, trace) -> {
            BitSet out = new BitSet();
            Span asked = SensorChoice.matches(name, selection.checked().sensor()) ? trace.span(period) : new Span(0, 0);
            for (Exclusion exclusion : exclusions) {
                Span span = exclusion.in(name, trace);
                out.set(span.from(), span.to());
                if (span.overlaps(asked) && applied.add(exclusion)) {
                    findings.add(new Finding(
                            WarningCode.READINGS_EXCLUDED,
                            exclusion.from(),
                            exclusion.to(),
                            "Readings from " + exclusion.from() + " to " + exclusion.to() + " are excluded: "
                                    + exclusion.reason(),
                            exclusion.sensor(),
                            null));
                }
            }
            for (Span span : firstHours(name, sources, selection.skipped())) {
                out.set(span.from(), span.to());
                if (span.overlaps(asked)) {
                    findings.add(new Finding(
                            WarningCode.READINGS_EXCLUDED,
                            trace.instant(span.from()),
                            trace.instant(span.last()),
                            "The first hours of a sensor's wear are left out, as skipFirstHours asks.",
                            name,
                            null));
                }
            }
            usable.put(name, out.isEmpty() ? trace : trace.filter(i -> !out.get(i)));
        });
        return new UsableReadings(usable, List.copyOf(applied), findings);
    }

    /** A break in which another device of the family has readings is a change of reader, and no new sensor. */
    private static List<Span> firstHours(String name, SortedMap<String, Trace> sources, Duration skipped) {
        Trace trace = requireNonNull(sources.get(name));
        return skipped.isZero()
                ? List.of()
                : trace.wearPeriods().stream()
                        .map(Span::from)
                        .filter(start -> start == 0
                                || trace.has(start, Flags.WEAR_START)
                                || sources.entrySet().stream()
                                        .noneMatch(other -> SensorChoice.family(other.getKey())
                                                        .equals(SensorChoice.family(name))
                                                && other.getValue()
                                                                .span(new Period(
                                                                        trace.instant(start)
                                                                                .minusSeconds(Trace.GAP_SECONDS),
                                                                        trace.instant(start)))
                                                                .size()
                                                        > 0))
                        .map(start -> new Span(start, trace.indexFrom(trace.time(start) + skipped.toSeconds())))
                        .toList();
    }
}
