package org.glucoscope.meals.ccr.method;

/** Whether a response is a rise in mg/dL, or a percentage of its baseline. */
public enum View {
    ABSOLUTE,
    PERCENT
}
