package org.glucoscope.homeostasis.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.glucoscope.numerics.Stats;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/**
 * The readings that one episode gives to the joint fit. What tells control from input is the return to the set point
 * once the input is over, so a peak's window runs on past its end until the next peak nears. A trough's is cut where
 * glucose has climbed well above the set point, which a negative input cannot explain.
 *
 * @param reference The prior mean of the set point.
 */
public record JointWindow(Episode readings, double reference) {
    /** Under weak control glucose is above its set point for most of the day, so peaks take a low quantile for it. */
    private static final double PEAK_SET_POINT_PROBABILITY = 0.25;

    private static final double TROUGH_SET_POINT_PROBABILITY = 0.4;
    private static final double CLEAR_OF_NEXT_TOP_MINUTES = 120;
    private static final double TROUGH_CEILING_MMOL_L = 0.75;
    private static final int FEWEST_READINGS = 6;

    /** {@code episodes} are those of one kind, in time order. */
    public static List<JointWindow> of(Trace trace, List<Episode> episodes, JointSettings settings) {
        boolean peak = episodes.stream().allMatch(episode -> episode.kind() == EpisodeKind.PEAK);
        double reference = GlucoseUnit.MMOL_L.fromMgDl(
                Stats.quantile(trace.values(), peak ? PEAK_SET_POINT_PROBABILITY : TROUGH_SET_POINT_PROBABILITY));
        List<JointWindow> windows = new ArrayList<>();
        for (int i = 0; i < episodes.size(); i++) {
            Episode episode = episodes.get(i);
            int top = episode.top();
            double own = trace.minutesBetween(top, episode.span().last());
            double clear = i + 1 == episodes.size()
                    ? Double.POSITIVE_INFINITY
                    : trace.minutesBetween(top, episodes.get(i + 1).top()) - CLEAR_OF_NEXT_TOP_MINUTES;

            double after = Math.min(settings.minutesAfter(), peak ? Math.max(own, clear) : own);
            IntPredicate explained = index ->
                    peak || GlucoseUnit.MMOL_L.fromMgDl(trace.value(index)) <= reference + TROUGH_CEILING_MMOL_L;
            int from = top;
            while (from > episode.span().from()
                    && trace.minutesBetween(from - 1, top) <= settings.minutesBefore()
                    && explained.test(from - 1)) {
                from--;
            }
            int to = top + 1;
            while (to < trace.size()
                    && trace.minutesBetween(top, to) <= after
                    && trace.time(to) - trace.time(to - 1) <= Trace.GAP_SECONDS
                    && explained.test(to)) {
                to++;
            }
            if (to - from >= FEWEST_READINGS) {
                windows.add(new JointWindow(episode.over(trace, new Span(from, to)), reference));
            }
        }
        return windows;
    }
}
