package org.glucoscope.formats.clock;

import org.glucoscope.trace.Trace;

/**
 * One change of a device's clock that the zone does not explain. Its times are the instants that the clock times would be in the zone.
 *
 * @param before Of the last reading before it.
 * @param after Of the first reading after it, which is the earlier of the two if the clock went back.
 * @param shift The seconds to add to the later readings so that they follow on.
 */
record ClockJump(long before, long after, long shift) {
    private static final int QUARTER_HOUR = 900;
    private static final int JITTER = 90;
    private static final int ALIKE = 45 * 60;

    /** Zones differ by quarter hours, and a sensor's beat is not exact. */
    ClockJump {
        long rounded = QUARTER_HOUR * Math.round((double) shift / QUARTER_HOUR);
        boolean fits = Math.abs(shift - rounded) <= JITTER && after + rounded - before > Trace.DUPLICATE_SECONDS;
        shift = fits ? rounded : shift;
    }

    /** Whether another series shows the same change. */
    boolean isSameAs(ClockJump other) {
        return Math.abs(shift - other.shift) <= ALIKE && Math.abs(before - other.before) <= ALIKE;
    }
}
