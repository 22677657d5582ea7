package org.glucoscope.subjects;

import java.time.Instant;
import java.util.Collection;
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

    public Verdict judge(String sensor, Instant time, double mgDl, int flags) {
        Collection<Value> near = near(sensor, time).values();
        if (near.isEmpty()) {
            return Verdict.NEW;
        }
        if (Flags.supersedes(flags, near.iterator().next().flags())) {
            return Verdict.SUPERSEDES;
        }
        return near.stream()
                        .anyMatch(held ->
                                Flags.supersedes(held.flags(), flags) || Math.abs(held.mgDl() - mgDl) <= ROUNDING)
                ? Verdict.REPEAT
                : Verdict.CONFLICT;
    }

    /** Counts a reading as held from here on. */
    public void add(String sensor, Instant time, double mgDl, int flags) {
        NavigableMap<Long, Value> near = near(sensor, time);
        near.put(near.isEmpty() ? time.getEpochSecond() : near.firstKey(), new Value(mgDl, flags));
    }

    private NavigableMap<Long, Value> near(String sensor, Instant time) {
        return of(sensor)
                .subMap(
                        time.getEpochSecond() - Trace.DUPLICATE_SECONDS,
                        true,
                        time.getEpochSecond() + Trace.DUPLICATE_SECONDS,
                        true);
    }

    private NavigableMap<Long, Value> of(String sensor) {
        return bySensor.computeIfAbsent(sensor, name -> new TreeMap<>());
    }
}
