package org.glucoscope.baseline.method;

import org.glucoscope.numerics.Levels;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/**
 * A type 7 quantile of a window that slides along a trace. It keeps a histogram over the trace's distinct values, and a
 * cursor that stays near the quantile, so a step costs about the same whatever the window's length.
 *
 * <p>In a window with two intervals, a reading counts once for each minute that it stands for.
 */
final class SlidingQuantile {
    private final Trace trace;
    private final int offset;
    private final double[] levels;
    private final int[] levelOf;
    private final int[] minutesAt;
    /** One bit for each level that is in the window. */
    private final long[] occupied;

    private int from;
    private int to;
    private int lastIntervalChange;
    private int interval;
    private long minutes;
    private int cursor;
    private long minutesBelowCursor;

    SlidingQuantile(Trace trace) {
        this(trace, new Span(0, trace.size()));
    }

    SlidingQuantile(Trace trace, Span span) {
        this.trace = trace;
        offset = span.from();
        from = offset;
        to = offset;
        Levels ranked = Levels.of(trace.slice(span).values());
        levels = ranked.values();
        levelOf = ranked.ranks();
        minutesAt = new int[levels.length];
        occupied = new long[levels.length / 64 + 1];
    }

    long minutes() {
        return minutes;
    }

    void takeNext() {
        int weight = trace.weight(to);
        if (weight != interval) {
            interval = weight;
            lastIntervalChange = to;
        }
        change(levelOf[to++ - offset], weight);
    }

    void dropUpTo(long epochSecond) {
        for (; trace.time(from) <= epochSecond; from++) {
            change(levelOf[from - offset], -trace.weight(from));
        }
    }

    double quantile(double probability) {
        boolean oneInterval = lastIntervalChange <= from;
        int unit = oneInterval ? interval : 1;
        double rank = probability * (double) ((oneInterval ? to - from : minutes) - 1);
        long below = (long) rank;
        long position = below * unit;
        while (minutesBelowCursor > position) {
            cursor = previous(cursor);
            minutesBelowCursor -= minutesAt[cursor];
        }
        while (minutesBelowCursor + minutesAt[cursor] <= position) {
            minutesBelowCursor += minutesAt[cursor];
            cursor = next(cursor);
        }
        if (rank == (double) below || position + unit < minutesBelowCursor + minutesAt[cursor]) {
            return levels[cursor];
        }
        return levels[cursor] + (rank - (double) below) * (levels[next(cursor)] - levels[cursor]);
    }

    private void change(int level, int weight) {
        minutes += weight;
        minutesAt[level] += weight;
        minutesBelowCursor += weight & ((level - cursor) >> 31);
        long present = -(long) minutesAt[level] >>> 63;
        occupied[level >> 6] = (occupied[level >> 6] & ~(1L << level)) | (present << level);
    }

    private int next(int level) {
        int word = (level + 1) >> 6;
        long bits = occupied[word] & (-1L << (level + 1));
        while (bits == 0) {
            bits = occupied[++word];
        }
        return word * 64 + Long.numberOfTrailingZeros(bits);
    }

    private int previous(int level) {
        int word = level >> 6;
        long bits = occupied[word] & ((1L << level) - 1);
        while (bits == 0) {
            bits = occupied[--word];
        }
        return word * 64 + 63 - Long.numberOfLeadingZeros(bits);
    }
}
