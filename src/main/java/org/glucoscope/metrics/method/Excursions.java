package org.glucoscope.metrics.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.glucoscope.trace.Span;

/** Finds the stretches of a timeline that lie beyond a cut. */
record Excursions(Timeline line, BitSet beyond) {
    static Excursions below(Timeline line, Cut cut) {
        return of(line, cut, true);
    }

    static Excursions above(Timeline line, Cut cut) {
        return of(line, cut, false);
    }

    private static Excursions of(Timeline line, Cut cut, boolean below) {
        BitSet beyond = new BitSet(line.size());
        for (int i = 0; i < line.size(); i++) {
            if (below ? cut.isAbove(line.value(i), line.inMmol(i)) : cut.isBelow(line.value(i), line.inMmol(i))) {
                beyond.set(i);
            }
        }
        return new Excursions(line, beyond);
    }

    /** One starts after so many minutes in a row beyond the cut, and ends after so many back, at a gap, or at the end. */
    List<Span> find(int minutesToStart, int minutesToEnd) {
        return find(minutesToStart, minutesToEnd, this);
    }

    /** The same, but once begun it lasts for as long as a wider excursion would. */
    List<Span> find(int minutesToStart, int minutesToEnd, Excursions lasting) {
        List<Span> found = new ArrayList<>();
        int start = -1;
        int run = -1;
        int lastBeyond = -1;
        // Outside an excursion, only a point beyond the cut can change anything.
        for (int i = beyond.nextSetBit(0);
                i >= 0 && i < line.size();
                i = start < 0 ? beyond.nextSetBit(i + 1) : i + 1) {
            run = !beyond.get(i) ? -1 : line.follows(i) && beyond.get(i - 1) ? run : i;
            lastBeyond = start >= 0 ? (lasting.beyond.get(i) ? i : lastBeyond) : i;
            if (start < 0 && run >= 0 && line.minutes(new Span(run, i + 1)) >= minutesToStart) {
                start = run;
            }
            boolean back =
                    start >= 0 && lastBeyond < i && line.minutes(new Span(lastBeyond + 1, i + 1)) >= minutesToEnd;
            if (back || (start >= 0 && !line.follows(i + 1))) {
                found.add(new Span(start, lastBeyond + 1));
                start = -1;
            }
        }
        return found;
    }

    /** The excursions that overlap none of some others. Both lists are in time order. */
    static List<Span> without(List<Span> excursions, List<Span> others) {
        List<Span> rest = new ArrayList<>();
        int next = 0;
        for (Span excursion : excursions) {
            while (next < others.size() && others.get(next).to() <= excursion.from()) {
                next++;
            }
            if (next == others.size() || others.get(next).from() >= excursion.to()) {
                rest.add(excursion);
            }
        }
        return rest;
    }
}
