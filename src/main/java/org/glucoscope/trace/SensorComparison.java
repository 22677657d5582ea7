package org.glucoscope.trace;

import java.util.Optional;

/**
 * How a sensor differs from the chosen readings while both were worn.
 *
 * @param meanDifferenceMgDl The sensor less the chosen readings.
 * @param chosenLowPercent The share of that time that the chosen readings are below 70 mg/dL.
 */
public record SensorComparison(
        String sensor,
        Period shared,
        long minutes,
        double meanDifferenceMgDl,
        double meanRelativeDifference,
        double chosenLowPercent,
        double ownLowPercent) {
    private static final int FEWEST_MINUTES = 120;
    private static final double LOW_MG_DL = 70;
    private static final double LOW_GOAL_PERCENT = 4;

    /** 15 mg/dL and 15 % are what ISO 15197 allows a single meter reading. A mean beyond them is no noise. */
    private static final double NOTABLE_MG_DL = 15;

    private static final double NOTABLE_SHARE = 0.15;

    static Optional<SensorComparison> of(Trace chosen, String sensor, Trace own) {
        int[] shared = Copies.concurrent(chosen, own);
        long minutes = 0;
        double difference = 0;
        double relative = 0;
        double chosenLow = 0;
        double ownLow = 0;
        for (int i : shared) {
            double between = chosen.valueAt(own.time(i));
            double other = Double.isNaN(between) ? chosen.value(chosen.nearest(own.time(i))) : between;
            int weight = own.weight(i);
            minutes += weight;
            difference += weight * (own.value(i) - other);
            relative += weight * 2 * Math.abs(own.value(i) - other) / (own.value(i) + other);
            chosenLow += other < LOW_MG_DL ? 100.0 * weight : 0;
            ownLow += own.value(i) < LOW_MG_DL ? 100.0 * weight : 0;
        }
        double total = (double) minutes;
        return minutes < FEWEST_MINUTES
                ? Optional.empty()
                : Optional.of(new SensorComparison(
                        sensor,
                        new Period(own.instant(shared[0]), own.instant(shared[shared.length - 1])),
                        minutes,
                        difference / total,
                        relative / total,
                        chosenLow / total,
                        ownLow / total));
    }

    /** Whether they differ much in level, or clearly fall on different sides of the goal for time below range. */
    public boolean disagrees() {
        return Math.abs(meanDifferenceMgDl) > NOTABLE_MG_DL
                || meanRelativeDifference > NOTABLE_SHARE
                || ((chosenLowPercent < LOW_GOAL_PERCENT) != (ownLowPercent < LOW_GOAL_PERCENT)
                        && Math.abs(chosenLowPercent - ownLowPercent) >= 2);
    }
}
