package org.glucoscope.glucodensity.regression.method;

/** How smoothing parameters are chosen. For a binary outcome, GCV means its known-scale form, UBRE. */
public enum Criterion {
    REML,
    GCV
}
