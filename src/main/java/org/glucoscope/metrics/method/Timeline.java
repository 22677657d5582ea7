package org.glucoscope.metrics.method;

import org.glucoscope.trace.Flags;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/** Glucose at successive points, in which episodes are looked for. */
interface Timeline {
    int size();

    double value(int index);

    long time(int index);

    boolean inMmol(int index);

    /** Whether a point comes after the one before it without a gap. False beyond either end. */
    boolean follows(int index);

    /** The time that some points without a gap among them stand for. */
    int minutes(Span span);

    /** A trace's own readings, so that nothing depends on where they fall on the clock. */
    static Timeline of(Trace trace) {
        long[] before = new long[trace.size() + 1];
        for (int i = 0; i < trace.size(); i++) {
            before[i + 1] = before[i] + trace.weight(i);
        }
        return new Timeline() {
            @Override
            public int size() {
                return trace.size();
            }

            @Override
            public double value(int index) {
                return trace.value(index);
            }

            @Override
            public long time(int index) {
                return trace.time(index);
            }

            @Override
            public boolean inMmol(int index) {
                return trace.has(index, Flags.MMOL);
            }

            @Override
            public boolean follows(int index) {
                return trace.follows(index);
            }

            /** Each stands for its interval, and so does each reading that was missed among them. Jitter changes nothing. */
            @Override
            public int minutes(Span span) {
                int interval = trace.weight(span.last());
                long own = before[span.to()] - before[span.from()];
                double missed = trace.minutesBetween(span.from(), span.last()) + interval - (double) own;
                return (int) (own + interval * Math.max(0, Math.round(missed / interval)));
            }
        };
    }
}
