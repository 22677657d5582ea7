package org.glucoscope.metrics.method;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/**
 * The mean amplitude of glycemic excursions (Service et al. 1970). The original was read off a chart, and programs differ
 * by several percent. Here a turning point is confirmed once the trace has moved back from it by more than one SD.
 */
final class Mage {
    private static final int LONGEST_SPACING_SECONDS = 180 * 60;
    private static final int SHORTEST_PART_MINUTES = 160;

    private Mage() {}

    /** NaN if no part of the trace has an excursion. */
    static double of(Trace trace) {
        double sum = 0;
        double minutes = 0;
        for (Span part : trace.splitAtSpacingsAbove(LONGEST_SPACING_SECONDS)) {
            double length = trace.minutesBetween(part.from(), part.last());
            double amplitude = length < SHORTEST_PART_MINUTES
                    ? Double.NaN
                    : ofPart(trace.slice(part).values());
            if (!Double.isNaN(amplitude)) {
                sum += length * amplitude;
                minutes += length;
            }
        }
        return sum / minutes;
    }

    private static double ofPart(double[] glucose) {
        double threshold = Stats.sd(glucose) + 1e-9;
        DoubleSummaryStatistics rises = new DoubleSummaryStatistics();
        DoubleSummaryStatistics falls = new DoubleSummaryStatistics();
        int lowest = 0;
        int highest = 0;
        int direction = 0;
        // The part's first reading is no turning point, since the excursion may have begun before it.
        int lastTurn = 0;
        for (int i = 1; i < glucose.length; i++) {
            lowest = glucose[i] <= glucose[lowest] ? i : lowest;
            highest = glucose[i] >= glucose[highest] ? i : highest;
            boolean turnsDown = direction >= 0 && glucose[highest] - glucose[i] > threshold;
            if (turnsDown || (direction <= 0 && glucose[i] - glucose[lowest] > threshold)) {
                int turn = turnsDown ? highest : lowest;
                if (lastTurn > 0) {
                    (turnsDown ? rises : falls).accept(Math.abs(glucose[turn] - glucose[lastTurn]));
                }
                lastTurn = turn;
                direction = turnsDown ? -1 : 1;
                lowest = i;
                highest = i;
            }
        }
        return Stream.of(rises, falls)
                .filter(side -> side.getCount() > 0)
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .average()
                .orElse(Double.NaN);
    }
}
