package org.glucoscope.formats.rows;

import org.glucoscope.trace.Flags;

/**
 * The glucose values that a sensor can report, in mg/dL. Low and High count as these.
 *
 * @param clamps Whether a number at a limit stands for any value beyond it.
 */
public record SensorRange(double low, double high, boolean clamps) {
    public static final SensorRange DEXCOM = new SensorRange(40, 400, false);
    public static final SensorRange LIBRE = new SensorRange(40, 500, true);
    public static final SensorRange MEDTRONIC = new SensorRange(40, 400, true);
    public static final SensorRange LINGO = new SensorRange(55, 200, false);
    /** For a file that does not name its sensor: the range that most sensors have. */
    public static final SensorRange USUAL = DEXCOM;

    /** How far a limit moves when it is rounded to a tenth of a mmol/L. */
    private static final double ROUNDING = 0.9;

    public int flags(double mgDl) {
        if (!clamps) {
            return 0;
        }
        return Math.abs(mgDl - low) <= ROUNDING ? Flags.LOW : Math.abs(mgDl - high) <= ROUNDING ? Flags.HIGH : 0;
    }
}
