package org.glucoscope.trace;

/**
 * One sensor's held readings with newly arrived ones. A held reading is only replaced by one that supersedes it.
 *
 * @param conflicts How many arrivals were dropped for a held reading that differs by more than rounding.
 */
public record Merge(Trace trace, int added, int conflicts) {
    private static final double ROUNDING = 1;

    public static Merge of(Trace held, Trace arrived) {
        if (held.isEmpty()) {
            return new Merge(arrived, arrived.size(), 0);
        }
        TraceBuilder merged = new TraceBuilder(held.size() + arrived.size()).add(held, new Span(0, held.size()));
        int conflicts = 0;
        for (int i = 0; i < arrived.size(); i++) {
            int twin = held.indexFrom(arrived.time(i) - Trace.DUPLICATE_SECONDS);
            if (twin < held.size() && held.time(twin) <= arrived.time(i) + Trace.DUPLICATE_SECONDS) {
                if (Flags.supersedes(arrived.flags(i), held.flags(twin))) {
                    merged.add(held.time(twin), arrived.value(i), arrived.flags(i));
                } else if (!Flags.supersedes(held.flags(twin), arrived.flags(i))) {
                    conflicts += Math.abs(held.value(twin) - arrived.value(i)) > ROUNDING ? 1 : 0;
                }
                if (arrived.has(i, Flags.WEAR_START)) {
                    merged.add(held.time(twin), held.value(twin), held.flags(twin) | Flags.WEAR_START);
                }
            } else {
                merged.add(arrived.time(i), arrived.value(i), arrived.flags(i));
            }
        }
        Trace trace = merged.build();
        return new Merge(trace, trace.size() - held.size(), conflicts);
    }
}
