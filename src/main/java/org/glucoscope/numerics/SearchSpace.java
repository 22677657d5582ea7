package org.glucoscope.numerics;

/** Where each parameter of a fit starts, and the bounds that it keeps to. */
public record SearchSpace(double[] start, double[] lowest, double[] highest) {
    public SearchSpace(int parameters) {
        this(new double[parameters], new double[parameters], new double[parameters]);
    }

    public SearchSpace with(int parameter, double from, double low, double high) {
        start[parameter] = Stats.clamp(from, low, high);
        lowest[parameter] = low;
        highest[parameter] = high;
        return this;
    }

    public SearchSpace holding(int parameter, double value) {
        return with(parameter, value, value, value);
    }

    public boolean isInside(int parameter, double value) {
        return value > lowest[parameter] && value < highest[parameter];
    }
}
