package org.glucoscope.metrics.method;

/**
 * The percentage of time in the consensus ranges. The names give the cuts in mg/dL, whatever the unit of the response.
 *
 * @param below54 Below 54 mg/dL (3.0 mmol/L).
 * @param below70 Below 70 mg/dL (3.9 mmol/L), very low included.
 * @param inRange From 70 to 180 mg/dL (3.9 to 10.0 mmol/L), both included.
 * @param inTightRange From 70 to 140 mg/dL (3.9 to 7.8 mmol/L).
 * @param above140 Above 140 mg/dL (7.8 mmol/L).
 * @param above180 Above 180 mg/dL (10.0 mmol/L), very high included.
 * @param above250 Above 250 mg/dL (13.9 mmol/L).
 */
public record RangeMetrics(
        double below54,
        double below70,
        double inRange,
        double inTightRange,
        double above140,
        double above180,
        double above250) {
    public static RangeMetrics of(Readings readings) {
        return new RangeMetrics(
                readings.percentBelow(Cut.VERY_LOW),
                readings.percentBelow(Cut.LOW),
                readings.percentWithin(Cut.LOW, Cut.HIGH),
                readings.percentWithin(Cut.LOW, Cut.TIGHT_HIGH),
                readings.percentAbove(Cut.TIGHT_HIGH),
                readings.percentAbove(Cut.HIGH),
                readings.percentAbove(Cut.VERY_HIGH));
    }
}
