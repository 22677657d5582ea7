package org.glucoscope.glucodensity.method;

import java.util.Locale;
import org.glucoscope.trace.GlucoseUnit;

/** Glucose and its first two derivatives, per minute. */
public enum Signal {
    GLUCOSE(""),
    SPEED("/min"),
    ACCELERATION("/min²");

    private final String per;

    Signal(String per) {
        this.per = per;
    }

    public String unit(GlucoseUnit glucose) {
        return glucose + per;
    }

    /** For an axis, as in "Speed (mg/dL/min)". */
    public String label(GlucoseUnit glucose) {
        return name().charAt(0) + toString().substring(1) + " (" + unit(glucose) + ")";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
