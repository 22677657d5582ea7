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

    /** Its sender may still replace it. */
    public static final int PRELIMINARY = 16;
    /** Its sender has put it in place of another. */
    public static final int CORRECTED = 32;

    private Flags() {}

    /** Whether a reading takes the place of one at the same time. */
    public static boolean supersedes(int arrived, int held) {
        return rank(arrived) > rank(held);
    }

    private static int rank(int flags) {
        return (flags & CORRECTED) != 0 ? 2 : (flags & PRELIMINARY) != 0 ? 0 : 1;
    }
}
