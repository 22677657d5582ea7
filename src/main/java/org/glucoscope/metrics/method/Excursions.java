package org.glucoscope.metrics.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.glucoscope.trace.Span;

/** Finds the stretches of a grid that lie beyond a cut. Each point stands for one step of time. */
record Excursions(Grid grid, DoublePredicate beyond) {
    static Excursions below(Grid grid, Cut cut) {
        return new Excursions(grid, glucose -> cut.isAbove(glucose, grid.inMmol()));
    }

    static Excursions above(Grid grid, Cut cut) {
        return new Excursions(grid, glucose -> cut.isBelow(glucose, grid.inMmol()));
    }

    /** One starts after so many minutes in a row beyond the cut, and ends after so many back, at a gap, or at the end. */
    List<Span> find(int minutesToStart, int minutesToEnd) {
        List<Span> found = new ArrayList<>();
        int start = -1;
        int lastBeyond = -1;
        int run = 0;
        for (int i = 0; i < grid.size(); i++) {
            if (beyond.test(grid.value(i))) {
                run = grid.follows(i) && lastBeyond == i - 1 ? run + 1 : 1;
                lastBeyond = i;
                if (start < 0 && run * grid.stepMinutes() >= minutesToStart) {
                    start = i - run + 1;
                }
            }
            if (start >= 0 && ((i - lastBeyond) * grid.stepMinutes() >= minutesToEnd || !grid.follows(i + 1))) {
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
