package org.glucoscope.platform.work;

/** How long a request's work is expected to take. Each pace has its own queue, so quick work never waits behind slow work. */
public enum Pace {
    /** A pass or two over some months of readings. */
    QUICK,
    /** Fitting, rendering, a cohort, or a long trace. */
    SLOW
}
