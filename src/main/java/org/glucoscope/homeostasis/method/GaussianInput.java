package org.glucoscope.homeostasis.method;

/**
 * The input F(t) = amplitude exp(-(t - centre)^2 / (2 width^2)).
 *
 * @param amplitude Its height, in mmol/(litre min); negative for a trough.
 * @param centreMinutes The time of its height, from the start.
 * @param widthMinutes Its standard deviation.
 */
public record GaussianInput(double amplitude, double centreMinutes, double widthMinutes) {
    /** No body takes up or releases glucose so fast. A fit that reaches it has made up for the wrong control. */
    public static final double LARGEST_AMPLITUDE = 2;

    public double at(double minutes) {
        double z = (minutes - centreMinutes) / widthMinutes;
        return amplitude * Math.exp(-z * z / 2);
    }
}
