package org.glucoscope.trace;

import java.time.LocalDate;
import java.util.SortedMap;
import java.util.TreeMap;

/** Local days and clock times of instants. It remembers the zone's offset between changes, so a pass over a trace is cheap. */
public final class LocalClock {
    private static final int DAY_SECONDS = 86_400;

    private final Zones zones;
    private long validFrom = Long.MAX_VALUE;
    private long validTo;
    private int offset;

    public LocalClock(Zones zones) {
        this.zones = zones;
    }

    /** Days from 1970. */
    public int day(long epochSecond) {
        return (int) Math.floorDiv(local(epochSecond), DAY_SECONDS);
    }

    public int secondOfDay(long epochSecond) {
        return Math.floorMod(local(epochSecond), DAY_SECONDS);
    }

    public double hourOfDay(long epochSecond) {
        return secondOfDay(epochSecond) / 3600.0;
    }

    /** The readings of each local day that has any, as one span. */
    public SortedMap<LocalDate, Span> days(Trace trace) {
        SortedMap<LocalDate, Span> days = new TreeMap<>();
        for (int from = 0; from < trace.size(); ) {
            int day = day(trace.time(from));
            int to = from + 1;
            // A clock that goes back over midnight returns to the day before, which here stays with the new one.
            while (to < trace.size() && day(trace.time(to)) <= day) {
                to++;
            }
            days.put(LocalDate.ofEpochDay(day), new Span(from, to));
            from = to;
        }
        return days;
    }

    private long local(long epochSecond) {
        if (epochSecond < validFrom || epochSecond >= validTo) {
            offset = zones.offsetAt(epochSecond);
            validFrom = epochSecond;
            validTo = zones.nextChange(epochSecond);
        }
        return epochSecond + offset;
    }
}
