package org.glucoscope.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The trace that an analysis runs on. It starts from the sensor that covers the most time; sensors worn before, after
 * or between its wear periods join it, and sensors worn together with it stay out.
 */
public record SensorChoice(Trace trace, List<String> sensors, List<Warning> warnings) {
    private static final long DAY_SECONDS = 24 * 3600;

    /** {@code wanted} is a sensor's name, or the part before a dash for all of one family; null takes them all. */
    public static SensorChoice of(Map<String, Trace> bySensor, @Nullable String wanted) {
        String name = wanted == null ? null : Channel.sensorName(wanted);
        List<Map.Entry<String, Trace>> candidates = new TreeMap<>(bySensor)
                .entrySet().stream()
                        .filter(entry -> !entry.getValue().isEmpty() && matches(entry.getKey(), name))
                        .sorted(Comparator.comparingLong(
                                entry -> -entry.getValue().coveredMinutes()))
                        .toList();
        Trace joined = Trace.EMPTY;
        List<String> used = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (Map.Entry<String, Trace> candidate : candidates) {
            Trace wider = joined.isEmpty() ? candidate.getValue() : join(joined, candidate.getValue());
            int taken = wider.size() - joined.size();
            if (taken > 0) {
                used.add(candidate.getKey());
            }
            if (taken < candidate.getValue().size()) {
                leftOut.add(candidate.getKey());
            }
            joined = wider;
        }
        List<Warning> warnings = leftOut.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        WarningCode.OTHER_SENSORS,
                        "Readings of " + String.join(", ", leftOut)
                                + " overlap those of another sensor and are left out."
                                + " Choose them with the sensor parameter."));
        return new SensorChoice(joined, used, warnings);
    }

    public static boolean matches(String sensor, @Nullable String wanted) {
        return wanted == null || sensor.equals(wanted) || sensor.startsWith(wanted + "-");
    }

    /** Adds the stretches of {@code other} outside the base's wear periods: a day or more, or most of a wear period. */
    private static Trace join(Trace base, Trace other) {
        TraceBuilder joined = new TraceBuilder(base.size() + other.size()).add(base, new Span(0, base.size()));
        for (Span wear : other.wearPeriods()) {
            for (Span free : freeStretches(base, other, wear)) {
                if (2 * free.size() > wear.size() || other.time(free.last()) - other.time(free.from()) >= DAY_SECONDS) {
                    joined.add(other, free);
                    int next = base.indexFrom(other.time(free.last()));
                    if (next > 0) {
                        joined.add(other.time(free.from()), other.value(free.from()), Flags.WEAR_START);
                    }
                    if (next < base.size()) {
                        joined.add(base.time(next), base.value(next), Flags.WEAR_START);
                    }
                }
            }
        }
        return joined.build();
    }

    private static List<Span> freeStretches(Trace base, Trace other, Span wear) {
        List<Span> stretches = new ArrayList<>();
        int from = wear.from();
        for (int i = wear.from(); i <= wear.to(); i++) {
            if (i == wear.to() || isWorn(base, other.time(i))) {
                if (i > from) {
                    stretches.add(new Span(from, i));
                }
                from = i + 1;
            }
        }
        return stretches;
    }

    private static boolean isWorn(Trace trace, long time) {
        int next = trace.indexFrom(time - Trace.DUPLICATE_SECONDS);
        if (next == trace.size()) {
            return false;
        }
        return trace.time(next) <= time + Trace.DUPLICATE_SECONDS
                || (next > 0
                        && !trace.has(next, Flags.WEAR_START)
                        && trace.time(next) - trace.time(next - 1) <= Trace.WEAR_BREAK_SECONDS);
    }
}
