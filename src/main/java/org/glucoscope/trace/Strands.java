package org.glucoscope.trace;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes apart the readings of two or three sources that came under one name, such as two uploaders of one sensor or two sensors. Each
 * source keeps its own beat, so they show as strands of readings one interval apart that run at the same time.
 */
final class Strands {
    /** What the names of the further sources end in. */
    static final String SUFFIX = "-other";

    private static final int SHORT_INTERVAL = 300;
    private static final int LONG_INTERVAL = 900;
    private static final int SHORTEST_STRAND = 8;
    private static final int MOST_SOURCES = 3;

    /** Readings on one beat. */
    private static final class Strand {
        final int first;
        int last;
        int size = 1;
        int unbroken;
        int layer;

        Strand(int first) {
            this.first = first;
            last = first;
        }
    }

    private Strands() {}

    /** Each source as a trace. Most traces have one. */
    static List<Trace> of(Trace trace) {
        List<Trace> sources = split(trace, SHORT_INTERVAL);
        return sources.size() > 1 ? sources : split(trace, LONG_INTERVAL);
    }

    private static List<Trace> split(Trace trace, int interval) {
        if (offBeat(trace, new Span(0, trace.size()), interval) < SHORTEST_STRAND) {
            return List.of(trace);
        }
        Strand[] strandOf = follow(trace, interval);
        List<Strand> regular = IntStream.range(0, trace.size())
                .filter(i -> strandOf[i].first == i)
                .mapToObj(i -> strandOf[i])
                .filter(strand -> strand.size >= SHORTEST_STRAND && 10 * strand.unbroken >= 8 * (strand.size - 1))
                .sorted(Comparator.comparingInt(strand -> -strand.size))
                .toList();
        List<NavigableMap<Integer, Strand>> layers = Stream.<NavigableMap<Integer, Strand>>generate(TreeMap::new)
                .limit(MOST_SOURCES)
                .toList();
        for (Strand strand : regular) {
            while (strand.layer < MOST_SOURCES - 1 && runsBeside(trace, strand, layers.get(strand.layer), interval)) {
                strand.layer++;
            }
            layers.get(strand.layer).put(strand.first, strand);
        }
        return IntStream.range(0, MOST_SOURCES)
                .filter(layer -> layer == 0 || !layers.get(layer).isEmpty())
                .mapToObj(layer -> trace.filter(i -> strandOf[i].layer == layer))
                .toList();
    }

    /** Gives each reading to the strand whose beat it fits best, or to a new one. */
    private static Strand[] follow(Trace trace, int interval) {
        // Times to the minute make a 15-minute sensor's beat uneven.
        int slack = interval == LONG_INTERVAL ? 60 : Trace.DUPLICATE_SECONDS;
        Strand[] strandOf = new Strand[trace.size()];
        List<Strand> running = new ArrayList<>();
        for (int i = 0; i < trace.size(); i++) {
            long time = trace.time(i);
            running.removeIf(strand -> time - trace.time(strand.last) > Trace.GAP_SECONDS + slack);
            Strand best = null;
            long least = slack + 1L;
            for (Strand strand : running) {
                long elapsed = time - trace.time(strand.last);
                long miss = Math.abs(elapsed - interval * Math.max(1, Math.round((double) elapsed / interval)));
                if (miss < least) {
                    best = strand;
                    least = miss;
                }
            }
            if (best == null) {
                best = new Strand(i);
                running.add(best);
            } else {
                best.unbroken += time - trace.time(best.last) <= interval + slack ? 1 : 0;
                best.size++;
                best.last = i;
            }
            strandOf[i] = best;
        }
        return strandOf;
    }

    /** Whether a strand shares time with one of some others, in a stretch that is not simply that of a faster sensor. */
    private static boolean runsBeside(Trace trace, Strand strand, NavigableMap<Integer, Strand> others, int interval) {
        int from = requireNonNullElse(others.floorKey(strand.first), strand.first);
        return others.subMap(from, true, strand.last, true).values().stream().anyMatch(other -> {
            Span shared = new Span(Math.max(strand.first, other.first), Math.min(strand.last, other.last) + 1);
            double intervals =
                    shared.size() < 2 ? 0 : (double) (trace.time(shared.last()) - trace.time(shared.from())) / interval;
            return intervals >= SHORTEST_STRAND - 2
                    && shared.size() - 1 <= (MOST_SOURCES + 0.3) * intervals
                    && 4 * offBeat(trace, shared, interval) >= shared.size()
                    && !isEveryMinute(trace, shared);
        });
    }

    /** How many spacings are too short for the interval. Three strands five minutes apart are one five-minute sensor. */
    private static int offBeat(Trace trace, Span span, int interval) {
        int count = 0;
        for (int i = span.from() + 1; i < span.to(); i++) {
            long spacing = trace.time(i) - trace.time(i - 1);
            boolean shortBeat = Math.abs(spacing - SHORT_INTERVAL * Math.round((double) spacing / SHORT_INTERVAL))
                    <= Trace.DUPLICATE_SECONDS;
            count += spacing < interval - Trace.DUPLICATE_SECONDS && !shortBeat ? 1 : 0;
        }
        return count;
    }

    /** Two sources a minute apart make half of the spacings a minute. More, and it is a one-minute sensor with holes. */
    private static boolean isEveryMinute(Trace trace, Span span) {
        return IntStream.range(span.from() + 1, span.to())
                        .filter(i -> Math.abs(trace.time(i) - trace.time(i - 1) - 60) <= 10)
                        .count()
                > 0.55 * span.size();
    }
}
