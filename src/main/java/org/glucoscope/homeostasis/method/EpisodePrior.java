package org.glucoscope.homeostasis.method;

/**
 * What a single episode's fit assumes. One episode cannot identify A1, A2 and lambda, so each has a log-normal prior.
 *
 * @param centre The medians of the priors.
 * @param logSd Their standard deviation in logarithms.
 * @param noiseMmolL The sensor's noise at 15-minute readings. It grows as sqrt(15 / interval), because closer readings share their errors.
 */
public record EpisodePrior(Control centre, double logSd, double noiseMmolL) {
    public static final EpisodePrior DEFAULT = new EpisodePrior(Control.MID_RANGE, 0.5, 0.2);

    /** The weight of one reading's squared residual. */
    double weight(Episode episode) {
        return episode.intervalMinutes() / (15 * noiseMmolL * noiseMmolL);
    }
}
