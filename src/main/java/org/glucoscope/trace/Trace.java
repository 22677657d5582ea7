package org.glucoscope.trace;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.glucoscope.digests.Digest;
import org.jspecify.annotations.Nullable;

/**
 * Immutable readings in time order, more than 30 s apart. Times are epoch seconds and glucose is in mg/dL; a series of
 * activity has the same shape in its own unit.
 */
public final class Trace {
    /** Nothing is interpolated or smoothed across a longer spacing. */
    public static final int GAP_SECONDS = 45 * 60;
    /** A longer spacing starts a new wear period. */
    public static final int WEAR_BREAK_SECONDS = 12 * 3600;
    /** Readings of one sensor that lie this close are one reading sent twice. */
    public static final int DUPLICATE_SECONDS = 30;
    /** Values are whole multiples of 1/SCALE, so that storage keeps them exactly. */
    public static final double SCALE = 1e5;

    public static final Trace EMPTY = new TraceBuilder().build();

    private final long[] times;
    private final double[] values;
    private final byte[] flags;
    private volatile @Nullable Intervals intervals;
    private volatile @Nullable String knownDigest;

    Trace(long[] times, double[] values, byte[] flags) {
        this.times = times;
        this.values = values;
        this.flags = flags;
    }

    public int size() {
        return times.length;
    }

    public boolean isEmpty() {
        return times.length == 0;
    }

    public long time(int index) {
        return times[index];
    }

    public Instant instant(int index) {
        return Instant.ofEpochSecond(times[index]);
    }

    public Instant first() {
        return instant(0);
    }

    public Instant last() {
        return instant(size() - 1);
    }

    public double value(int index) {
        return values[index];
    }

    public double[] values() {
        return values.clone();
    }

    public int flags(int index) {
        return flags[index];
    }

    public boolean has(int index, int flag) {
        return (flags[index] & flag) != 0;
    }

    public double minutesBetween(int earlier, int later) {
        return (times[later] - times[earlier]) / 60.0;
    }

    /** The median spacing in whole minutes. A single reading has none and counts as five. */
    public int intervalMinutes() {
        return intervals().overall();
    }

    /** The interval, in minutes, of the stretch that a reading lies in: the time that it stands for. */
    public int weight(int index) {
        return intervals().at(index);
    }

    public boolean hasOneInterval() {
        return intervals().isUniform();
    }

    /** Whether more than a few readings in a row were taken at another interval. */
    public boolean changesInterval() {
        return intervals().hasLongStretch();
    }

    public long coveredMinutes() {
        Intervals known = intervals();
        long minutes = 0;
        for (int i = 0; i < size(); i++) {
            minutes += known.at(i);
        }
        return minutes;
    }

    public List<Span> segments() {
        return split(GAP_SECONDS, 0);
    }

    public List<Span> wearPeriods() {
        return split(WEAR_BREAK_SECONDS, Flags.WEAR_START);
    }

    public List<Span> splitAtSpacingsAbove(int seconds) {
        return split(seconds, 0);
    }

    /** The index of the first reading at or after a time; the size if there is none. */
    public int indexFrom(long epochSecond) {
        int found = Arrays.binarySearch(times, epochSecond);
        return found >= 0 ? found : -found - 1;
    }

    /** The linear interpolant at a time; NaN in a gap or outside the trace. */
    public double valueAt(long epochSecond) {
        int next = indexFrom(epochSecond);
        if (next < size() && times[next] == epochSecond) {
            return values[next];
        }
        if (next == 0 || next == size() || times[next] - times[next - 1] > GAP_SECONDS) {
            return Double.NaN;
        }
        double share = (double) (epochSecond - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }

    /** Whether one segment reaches from the first time to the second. */
    public boolean covers(long from, long to) {
        int first = indexFrom(from + 1) - 1;
        int last = indexFrom(to);
        if (first < 0 || last == size()) {
            return false;
        }
        for (int i = first; i < last; i++) {
            if (times[i + 1] - times[i] > GAP_SECONDS) {
                return false;
            }
        }
        return true;
    }

    public Span span(Period period) {
        return new Span(
                indexFrom(period.from().getEpochSecond()), indexFrom(period.to().getEpochSecond()));
    }

    public Trace within(Period period) {
        return slice(span(period));
    }

    public Trace slice(Span span) {
        if (span.size() == size()) {
            return this;
        }
        return new Trace(
                Arrays.copyOfRange(times, span.from(), span.to()),
                Arrays.copyOfRange(values, span.from(), span.to()),
                Arrays.copyOfRange(flags, span.from(), span.to()));
    }

    /** The readings that pass a test. A change of sensor on one that does not moves to the next that does. */
    public Trace filter(IntPredicate keep) {
        TraceBuilder kept = new TraceBuilder(size());
        int pending = 0;
        for (int i = 0; i < size(); i++) {
            pending |= flags[i] & Flags.WEAR_START;
            if (keep.test(i)) {
                kept.add(times[i], values[i], flags[i] | pending);
                pending = 0;
            }
        }
        return kept.size() == size() ? this : kept.build();
    }

    Trace shifted(long seconds) {
        return new Trace(Arrays.stream(times).map(time -> time + seconds).toArray(), values, flags);
    }

    /** The index of the reading closest to a time. The trace must not be empty. */
    public int nearest(long epochSecond) {
        int next = indexFrom(epochSecond);
        return next == size() || (next > 0 && epochSecond - times[next - 1] < times[next] - epochSecond)
                ? next - 1
                : next;
    }

    public String digest() {
        String known = knownDigest;
        if (known == null) {
            known = addTo(new Digest()).hex();
            knownDigest = known;
        }
        return known;
    }

    public Digest addTo(Digest digest) {
        ByteBuffer buffer = ByteBuffer.allocate(17 * 512);
        for (int i = 0; i < size(); i++) {
            if (!buffer.hasRemaining()) {
                digest.add(buffer.flip());
                buffer.clear();
            }
            buffer.putLong(times[i]).putDouble(values[i]).put(flags[i]);
        }
        return digest.add(buffer.flip());
    }

    private List<Span> split(int longestSpacing, int startFlag) {
        List<Span> spans = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= size(); i++) {
            if (i == size() || times[i] - times[i - 1] > longestSpacing || has(i, startFlag)) {
                spans.add(new Span(from, i));
                from = i;
            }
        }
        return spans;
    }

    private Intervals intervals() {
        Intervals known = intervals;
        if (known == null) {
            known = new Intervals(times);
            intervals = known;
        }
        return known;
    }

    /** Whether there is a reading at an index, and one before it with no gap between them. */
    public boolean follows(int index) {
        return index > 0 && index < size() && times[index] - times[index - 1] <= GAP_SECONDS;
    }
}
