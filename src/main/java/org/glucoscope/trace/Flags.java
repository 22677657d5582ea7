package org.glucoscope.trace;

/** The bits that a trace keeps beside each reading. They are stored, so their values never change. */
public final class Flags {
    /** Glucose was at or below the sensor's lower limit. */
    public static final int LOW = 1;
    /** Glucose was at or above the sensor's upper limit. */
    public static final int HIGH = 2;
    /** The first reading after a sensor change. */
    public static final int WEAR_START = 4;
    /** Recorded in mmol/L, so the consensus cuts in that unit apply. */
    public static final int MMOL = 8;

    private Flags() {}
}
