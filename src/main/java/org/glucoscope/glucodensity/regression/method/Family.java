package org.glucoscope.glucodensity.regression.method;

/** The distribution of the outcome: continuous, or 0 and 1 with a logit link. */
public enum Family {
    GAUSSIAN,
    BINOMIAL
}
