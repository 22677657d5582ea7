package org.glucoscope.formats.rows;

import java.util.Arrays;
import org.glucoscope.trace.Channel;

/** One channel's values as written and in file order, waiting for the file's date order, unit and zone. */
public final class RawSeries {
    /** What the values of a series have in common. {@code plainTable} is the number of their table, or 0 if it is a vendor's. */
    public record Kind(Channel channel, GlucoseColumn column, int plainTable) {}

    private final Kind kind;
    private long[] stamps = new long[8];
    private double[] values = new double[8];
    private int[] lines = new int[8];
    private byte[] flags = new byte[8];
    private int[] counters = new int[0];
    private short[] localOffsets = new short[0];
    private int size;

    RawSeries(Kind kind) {
        this.kind = kind;
    }

    /** The value is NaN for a marker such as Low, whose side is in the flags. */
    void add(long stamp, double value, int readingFlags, int line) {
        if (size == stamps.length) {
            int capacity = size + size / 2;
            stamps = Arrays.copyOf(stamps, capacity);
            values = Arrays.copyOf(values, capacity);
            lines = Arrays.copyOf(lines, capacity);
            flags = Arrays.copyOf(flags, capacity);
        }
        stamps[size] = stamp;
        values[size] = value;
        lines[size] = line;
        flags[size++] = (byte) readingFlags;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean holds(String sensor, GlucoseColumn column, int plainTable) {
        return kind.plainTable() == plainTable
                && (kind.column() == column || kind.column().equals(column))
                && kind.channel().sensor().equals(sensor);
    }

    void countLast(int seconds) {
        if (counters.length < size) {
            counters = Arrays.copyOf(counters, stamps.length);
        }
        counters[size - 1] = seconds;
    }

    void offsetLast(int minutes) {
        if (localOffsets.length < size) {
            localOffsets = Arrays.copyOf(localOffsets, stamps.length);
        }
        localOffsets[size - 1] = (short) minutes;
    }

    /** Puts in what a value turns out to stand for. */
    public void correct(int index, double value, int moreFlags) {
        values[index] = value;
        flags[index] |= (byte) moreFlags;
    }

    public Channel channel() {
        return kind.channel();
    }

    public GlucoseColumn column() {
        return kind.column();
    }

    public int plainTable() {
        return kind.plainTable();
    }

    public int size() {
        return size;
    }

    public long stamp(int index) {
        return stamps[index];
    }

    public double value(int index) {
        return values[index];
    }

    public int flags(int index) {
        return flags[index];
    }

    public int line(int index) {
        return lines[index];
    }

    /** The device's own count of seconds, which no clock change moves; 0 if the file gives none. */
    public int counter(int index) {
        return index < counters.length ? counters[index] : 0;
    }

    /** Whether the file gives local offsets beside times in UTC. */
    public boolean hasLocalOffsets() {
        return localOffsets.length > 0;
    }

    public int localOffsetMinutes(int index) {
        return index < localOffsets.length ? localOffsets[index] : 0;
    }
}
