package org.glucoscope.formats.clock;

import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.rows.SensorRange;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;

/** A series with the instant that each row has in the zone, and the changes of its clock that its own rows show. */
final class TimedSeries {
    private final RawSeries raw;
    private final long[] times;
    private final boolean guessedRepeatedHour;
    private final List<ClockJump> jumps = new ArrayList<>();

    /** For each jump, the rows after it. */
    private final List<BitSet> later = new ArrayList<>();

    private boolean guessedJump;

    TimedSeries(RawSeries raw, long[] clockSeconds, ZoneRules rules) {
        this.raw = raw;
        times = clockSeconds;
        guessedRepeatedHour = new WallClock(raw, times, rules).guessedRepeatedHour();
    }

    RawSeries raw() {
        return raw;
    }

    long time(int row) {
        return times[row];
    }

    /** The rows that have a time, in the file's order. */
    int[] rows() {
        int[] rows = new int[times.length];
        int count = 0;
        for (int row = 0; row < times.length; row++) {
            if (times[row] != Stamp.INVALID) {
                rows[count++] = row;
            }
        }
        return count == rows.length ? rows : Arrays.copyOf(rows, count);
    }

    /** Rows by some key that fits 35 bits, those with the same key in their given order. */
    static int[] sorted(int[] rows, IntToLongFunction key) {
        long[] keys = new long[rows.length];
        Arrays.setAll(keys, i -> (key.applyAsLong(rows[i]) << 28) + i);
        Arrays.sort(keys);
        int[] sorted = new int[rows.length];
        Arrays.setAll(sorted, i -> rows[(int) (keys[i] & ((1 << 28) - 1))]);
        return sorted;
    }

    /** Whether its times are a device's own clock times, which can jump. */
    boolean isOnWallClock() {
        return !Stamp.hasOffset(raw.stamp(0));
    }

    boolean guessedRepeatedHour() {
        return guessedRepeatedHour;
    }

    boolean guessedJump() {
        return guessedJump;
    }

    void add(ClockJump jump, IntStream rowsAfter, boolean guessed) {
        BitSet after = new BitSet();
        rowsAfter.forEach(after::set);
        jumps.add(jump);
        later.add(after);
        guessedJump |= guessed;
    }

    List<ClockJump> jumps() {
        return jumps;
    }

    /** Which rows come after a jump of the file. Of one that it does not show itself, a row that could be on either side comes before. */
    IntPredicate after(ClockJump jump) {
        for (int own = 0; own < jumps.size(); own++) {
            if (jumps.get(own).isSameAs(jump) || jumps.get(own).before() == jump.before()) {
                return later.get(own)::get;
            }
        }
        LongSummaryStatistics range =
                Arrays.stream(rows()).mapToLong(this::time).summaryStatistics();
        boolean beginsInSecondPass =
                raw.channel().isGlucose() && range.getMin() >= jump.after() && range.getMax() > jump.before();
        return row -> beginsInSecondPass || times[row] > jump.before();
    }

    /** Whether it runs straight through a jump that another series shows, as a second device does whose clock was left alone. */
    boolean ignores(ClockJump jump) {
        long from = Math.min(jump.before(), jump.after());
        long to = Math.max(jump.before(), jump.after());
        return raw.channel().isGlucose()
                && jumps.stream().noneMatch(jump::isSameAs)
                && hasRowBetween(from - Trace.GAP_SECONDS, from)
                && hasRowBetween(from, to)
                && hasRowBetween(to, to + Trace.GAP_SECONDS);
    }

    /** Some rows' values in mg/dL, for comparing passes. Markers such as Low count as the sensor's limit. */
    Trace trace(int[] rows, double toMgDl) {
        TraceBuilder trace = new TraceBuilder(rows.length);
        SensorRange range = raw.column().range();
        for (int row : rows) {
            double value = raw.value(row);
            trace.add(
                    times[row],
                    Double.isNaN(value)
                            ? ((raw.flags(row) & Flags.LOW) != 0 ? range.low() : range.high())
                            : value * toMgDl);
        }
        return trace.build();
    }

    private boolean hasRowBetween(long from, long to) {
        return Arrays.stream(times).anyMatch(time -> time > from && time < to);
    }
}
