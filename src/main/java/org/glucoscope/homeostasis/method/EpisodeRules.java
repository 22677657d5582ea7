package org.glucoscope.homeostasis.method;

/**
 * How episodes are found.
 *
 * @param smoothingMinutes The SD of the Gaussian that smooths the trace.
 * @param peakMmolL How far a peak's top must stand above both its ends.
 * @param troughMmolL How far a trough's bottom must lie below both.
 * @param fewestReadings The fewest readings in an episode.
 * @param ends Where an episode ends.
 */
public record EpisodeRules(
        double smoothingMinutes, double peakMmolL, double troughMmolL, int fewestReadings, Ends ends) {
    public static final EpisodeRules DEFAULT = new EpisodeRules(15, 1.0, 0.5, 6, Ends.EXTREMA);

    /** At the neighbouring extrema of the smoothed curve, or at its steepest points, as the paper words it. */
    public enum Ends {
        EXTREMA,
        INFLECTIONS
    }
}
