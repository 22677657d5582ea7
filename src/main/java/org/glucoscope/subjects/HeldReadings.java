package org.glucoscope.subjects;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.Trace;

/** A subject's readings around some times, against which those that arrive one by one are judged. */
public final class HeldReadings {
    /** How an arrival stands to what is held. */
    public enum Verdict {
        NEW,
        /** It takes the place of a held reading. */
        SUPERSEDES,
        /** It is held, or one that supersedes it is. */
        REPEAT,
        /** Another value is held at its time. */
        CONFLICT
    }

    private record Value(double mgDl, int flags) {}

    private static final double ROUNDING = 1;

    private final Map<String, NavigableMap<Long, Value>> bySensor = new HashMap<>();

    HeldReadings(Map<String, Trace> stored) {
        stored.forEach((sensor, trace) -> IntStream.range(0, trace.size())
                .forEach(i -> of(sensor).put(trace.time(i), new Value(trace.value(i), trace.flags(i)))));
    }

    public Set<String> sensors() {
        return Collections.unmodifiableSet(bySensor.keySet());
    }

    /** One that is new or supersedes counts as held from here on. */
    public Verdict offer(String sensor, Instant time, double mgDl, int flags) {
        long second = time.getEpochSecond();
        NavigableMap<Long, Value> values = of(sensor);
        NavigableMap<Long, Value> near =
                values.subMap(second - Trace.DUPLICATE_SECONDS, true, second + Trace.DUPLICATE_SECONDS, true);
        if (near.isEmpty()) {
            values.put(second, new Value(mgDl, flags));
            return Verdict.NEW;
        }
        if (Flags.supersedes(flags, near.firstEntry().getValue().flags())) {
            values.put(near.firstKey(), new Value(mgDl, flags));
            return Verdict.SUPERSEDES;
        }
        return near.values().stream()
                        .anyMatch(held ->
                                Flags.supersedes(held.flags(), flags) || Math.abs(held.mgDl() - mgDl) <= ROUNDING)
                ? Verdict.REPEAT
                : Verdict.CONFLICT;
    }

    private NavigableMap<Long, Value> of(String sensor) {
        return bySensor.computeIfAbsent(sensor, name -> new TreeMap<>());
    }
}
