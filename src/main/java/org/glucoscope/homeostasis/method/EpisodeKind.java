package org.glucoscope.homeostasis.method;

/** An excursion above or below the set point. */
public enum EpisodeKind {
    PEAK,
    TROUGH;

    /** The sign of the excess, and of the input. */
    public int sign() {
        return this == PEAK ? 1 : -1;
    }
}
