package org.glucoscope.baseline.method;

/**
 * How the baseline is taken.
 *
 * @param percentile The percentile of the window's readings, from 0 to 100.
 * @param windowHours The length of the window.
 * @param missingShare The baseline is absent when this share of the window, or more, has no readings.
 */
public record BaselineParameters(double percentile, double windowHours, double missingShare) {
    public static final BaselineParameters PAPER = new BaselineParameters(40, 24, 1.0 / 6);

    long windowSeconds() {
        return Math.round(windowHours * 3600);
    }

    /** The window must hold more minutes of readings than this. */
    double tooFewMinutes() {
        return windowHours * 60 * (1 - missingShare) + 1e-9;
    }
}
