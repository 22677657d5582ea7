package org.glucoscope.metrics.method;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;

/** A trace interpolated linearly onto steps of its interval from local midnight. Gaps hold no points. */
public final class Grid implements Timeline {
    private static final int[] DIVISORS_OF_AN_HOUR = {1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30};

    private final Zones zones;
    private final int stepMinutes;
    private final long origin;
    private final int[] slots;
    private final double[] values;
    private final boolean inMmol;

    public Grid(Trace trace, Zones zones) {
        this.zones = zones;
        stepMinutes = Arrays.stream(DIVISORS_OF_AN_HOUR)
                .filter(step -> step <= trace.intervalMinutes())
                .max()
                .orElseThrow();
        origin = trace.first()
                .atZone(zones.at(trace.time(0)))
                .truncatedTo(ChronoUnit.DAYS)
                .toEpochSecond();
        long step = 60L * stepMinutes;
        List<Span> segments = trace.segments();
        int size = segments.stream()
                .mapToInt(segment -> (int) (lastSlot(trace, segment) - firstSlot(trace, segment) + 1))
                .sum();
        slots = new int[size];
        values = new double[size];
        int at = 0;
        for (Span segment : segments) {
            int next = segment.from();
            for (long slot = firstSlot(trace, segment); slot <= lastSlot(trace, segment); slot++) {
                long time = origin + slot * step;
                while (trace.time(next) < time) {
                    next++;
                }
                double early = (double) (trace.time(next) - time);
                slots[at] = (int) slot;
                values[at++] = early == 0
                        ? trace.value(next)
                        : trace.value(next)
                                - early
                                        / (double) (trace.time(next) - trace.time(next - 1))
                                        * (trace.value(next) - trace.value(next - 1));
            }
        }
        inMmol = 2 * Resampling.where(trace.size(), i -> trace.has(i, Flags.MMOL)).length > trace.size();
    }

    @Override
    public int size() {
        return slots.length;
    }

    int stepMinutes() {
        return stepMinutes;
    }

    @Override
    public double value(int index) {
        return values[index];
    }

    @Override
    public long time(int index) {
        return origin + 60L * stepMinutes * slots[index];
    }

    /** Whether most readings were recorded in mmol/L, whose cuts then apply to every point. */
    boolean inMmol() {
        return inMmol;
    }

    @Override
    public boolean inMmol(int index) {
        return inMmol;
    }

    @Override
    public int minutes(Span span) {
        return span.size() * stepMinutes;
    }

    LocalClock clock() {
        return new LocalClock(zones);
    }

    @Override
    public boolean follows(int index) {
        return index > 0 && index < slots.length && slots[index] == slots[index - 1] + 1;
    }

    /** Each point minus the one so many minutes before it, where both exist. */
    double[] differences(int minutes) {
        int lag = minutes / stepMinutes;
        double[] differences = new double[slots.length];
        int count = 0;
        for (int i = 0, earlier = 0; i < slots.length; i++) {
            while (slots[earlier] < slots[i] - lag) {
                earlier++;
            }
            if (slots[earlier] == slots[i] - lag) {
                differences[count++] = values[i] - values[earlier];
            }
        }
        return Arrays.copyOf(differences, count);
    }

    private long firstSlot(Trace trace, Span segment) {
        return -Math.floorDiv(origin - trace.time(segment.from()), 60L * stepMinutes);
    }

    private long lastSlot(Trace trace, Span segment) {
        return Math.floorDiv(trace.time(segment.last()) - origin, 60L * stepMinutes);
    }
}
