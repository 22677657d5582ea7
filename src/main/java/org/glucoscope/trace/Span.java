package org.glucoscope.trace;

/** The readings of a trace from one index up to, but not including, another. */
public record Span(int from, int to) {
    public int size() {
        return to - from;
    }

    public int last() {
        return to - 1;
    }

    public boolean overlaps(Span other) {
        return Math.max(from, other.from) < Math.min(to, other.to);
    }
}
