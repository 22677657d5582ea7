package org.glucoscope.trace;

import java.util.Arrays;

/** Collects readings in any order and makes a trace of them. Of a reading sent twice, the earlier is kept unless the later supersedes it. */
public final class TraceBuilder {
    private static final int INDEX_BITS = 28;

    private long[] times;
    private double[] values;
    private byte[] flags;
    private int size;
    private boolean ordered = true;
    private int conflicts;

    public TraceBuilder() {
        this(64);
    }

    public TraceBuilder(int expected) {
        times = new long[expected];
        values = new double[expected];
        flags = new byte[expected];
    }

    public TraceBuilder add(long epochSecond, double value) {
        return add(epochSecond, value, 0);
    }

    public TraceBuilder add(long epochSecond, double value, int readingFlags) {
        if (size == times.length) {
            resize(size + size / 2 + 16);
        }
        ordered &= size == 0 || times[size - 1] <= epochSecond;
        times[size] = epochSecond;
        values[size] = Math.rint(value * Trace.SCALE) / Trace.SCALE;
        flags[size++] = (byte) readingFlags;
        return this;
    }

    public TraceBuilder add(Trace trace, Span span) {
        for (int i = span.from(); i < span.to(); i++) {
            add(trace.time(i), trace.value(i), trace.flags(i));
        }
        return this;
    }

    public int size() {
        return size;
    }

    /** After {@link #build}, how many dropped readings differed from the kept one by more than rounding. */
    public int conflicts() {
        return conflicts;
    }

    /** Makes the trace and leaves the builder empty. */
    public Trace build() {
        if (!ordered) {
            sort();
        }
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (kept > 0 && times[i] - times[kept - 1] <= Trace.DUPLICATE_SECONDS) {
                if (Flags.supersedes(flags[i], flags[kept - 1])) {
                    values[kept - 1] = values[i];
                    flags[kept - 1] = (byte) (flags[i] | (flags[kept - 1] & Flags.WEAR_START));
                } else if (!Flags.supersedes(flags[kept - 1], flags[i])) {
                    conflicts += Math.abs(values[i] - values[kept - 1]) > 1 ? 1 : 0;
                }
                flags[kept - 1] |= (byte) (flags[i] & Flags.WEAR_START);
            } else {
                times[kept] = times[i];
                values[kept] = values[i];
                flags[kept++] = flags[i];
            }
        }
        resize(kept);
        Trace trace = new Trace(times, values, flags);
        size = 0;
        ordered = true;
        resize(0);
        return trace;
    }

    /** A stable sort, through keys that hold the time above the index. */
    private void sort() {
        long[] keys = new long[size];
        Arrays.setAll(keys, i -> (times[i] << INDEX_BITS) + i);
        Arrays.sort(keys);
        double[] sortedValues = new double[size];
        byte[] sortedFlags = new byte[size];
        for (int i = 0; i < size; i++) {
            int source = (int) (keys[i] & ((1L << INDEX_BITS) - 1));
            sortedValues[i] = values[source];
            sortedFlags[i] = flags[source];
            keys[i] >>= INDEX_BITS;
        }
        times = keys;
        values = sortedValues;
        flags = sortedFlags;
    }

    private void resize(int capacity) {
        if (capacity != times.length) {
            times = Arrays.copyOf(times, capacity);
            values = Arrays.copyOf(values, capacity);
            flags = Arrays.copyOf(flags, capacity);
        }
    }
}
