package org.glucoscope.trace;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Packs a trace into about two bytes a reading. Format 1, all in LEB128 varints: the version; the count; the quantum,
 * which is the greatest common divisor of the values times {@link Trace#SCALE}; then per reading the zigzag change in
 * spacing, shifted left by one bit that is set when new flags follow; those flags; and the zigzag change in quanta.
 */
public final class TraceCodec {
    private static final int VERSION = 1;

    private TraceCodec() {}

    public static byte[] pack(Trace trace) {
        return pack(trace, new Span(0, trace.size()));
    }

    public static byte[] pack(Trace trace, Span span) {
        long quantum = 0;
        for (int i = span.from(); i < span.to(); i++) {
            quantum = gcd(scaled(trace, i), quantum);
        }
        quantum = Math.max(1, quantum);
        ByteBuffer out = ByteBuffer.allocate(32 + 22 * span.size());
        put(out, VERSION);
        put(out, span.size());
        put(out, quantum);
        long time = 0;
        long spacing = 0;
        long level = 0;
        int flags = 0;
        for (int i = span.from(); i < span.to(); i++) {
            long nextSpacing = trace.time(i) - time;
            boolean newFlags = trace.flags(i) != flags;
            put(out, (zigzag(nextSpacing - spacing) << 1) | (newFlags ? 1 : 0));
            if (newFlags) {
                put(out, trace.flags(i));
            }
            long nextLevel = scaled(trace, i) / quantum;
            put(out, zigzag(nextLevel - level));
            time = trace.time(i);
            spacing = i == span.from() ? 0 : nextSpacing;
            level = nextLevel;
            flags = trace.flags(i);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    public static Trace unpack(byte[] packed) {
        TraceBuilder builder = new TraceBuilder();
        unpack(packed, builder);
        return builder.build();
    }

    public static void unpack(byte[] packed, TraceBuilder into) {
        ByteBuffer in = ByteBuffer.wrap(packed);
        long version = get(in);
        if (version != VERSION) {
            throw new IllegalStateException("Readings are packed in unknown format " + version);
        }
        long count = get(in);
        long quantum = get(in);
        long time = 0;
        long spacing = 0;
        long level = 0;
        int flags = 0;
        for (long i = 0; i < count; i++) {
            long head = get(in);
            spacing += unzigzag(head >>> 1);
            time += spacing;
            flags = (head & 1) == 0 ? flags : (int) get(in);
            level += unzigzag(get(in));
            into.add(time, (double) (level * quantum) / Trace.SCALE, flags);
            spacing = i == 0 ? 0 : spacing;
        }
    }

    private static long scaled(Trace trace, int index) {
        return Math.round(trace.value(index) * Trace.SCALE);
    }

    private static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    private static long zigzag(long value) {
        return (value << 1) ^ (value >> 63);
    }

    private static long unzigzag(long value) {
        return (value >>> 1) ^ -(value & 1);
    }

    private static void put(ByteBuffer out, long value) {
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            out.put((byte) (rest | 0x80));
            rest >>>= 7;
        }
        out.put((byte) rest);
    }

    private static long get(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
