package org.glucoscope.trace;

/** What a series measures. */
public enum Quantity {
    GLUCOSE,
    STEPS,
    HEART_RATE,
    METS,
    INTENSITY
}
