package org.glucoscope.metrics;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/**
 * Reasons to look at a member first. They order a list, and are no diagnosis.
 *
 * @param lows At least 4 % of the time is below 70 mg/dL, or 1 % below 54.
 * @param falling Time in range has fallen by 5 points or more, and the whole interval of that change lies below 0.
 * @param littleWear The sensor was active for under 70 % of the period, or there are no readings.
 * @param doubtfulData A warning casts doubt on the readings themselves: on their times, values or sensor.
 */
record Attention(boolean lows, boolean falling, boolean littleWear, boolean doubtfulData) {
    static final Attention NO_READINGS = new Attention(false, false, true, false);

    private static final double NOTABLE_FALL = 5;
    private static final Set<WarningCode> DOUBTS = EnumSet.of(
            WarningCode.DEVICE_CLOCK_CHANGED,
            WarningCode.SENSORS_DISAGREE,
            WarningCode.IMPLAUSIBLE_READINGS,
            WarningCode.STRAY_DATE,
            WarningCode.STUCK_SENSOR,
            WarningCode.UNREADABLE_ROWS,
            WarningCode.CONFLICTING_READINGS,
            WarningCode.DIFFERS_FROM_STORED,
            WarningCode.GLUCOSE_ASSUMED,
            WarningCode.MIXED_KINDS,
            WarningCode.NOT_A_SENSOR);

    /** From the most pressing. */
    enum Reason {
        LOWS,
        FALLING,
        LITTLE_WEAR,
        DOUBTFUL_DATA;

        /** Each outweighs all that follow it together. */
        int weight() {
            return 1 << (values().length - 1 - ordinal());
        }
    }

    static Attention of(Metrics metrics, @Nullable RangeChange change, List<Warning> warnings) {
        return new Attention(
                metrics.ranges().below70() >= 4 || metrics.ranges().below54() >= 1,
                change != null
                        && change.points() <= -NOTABLE_FALL
                        && change.interval().high() < 0,
                metrics.sufficiency().activePercent() < 70,
                warnings.stream().map(Warning::code).anyMatch(DOUBTS::contains));
    }

    int weight() {
        return Stream.of(Reason.values())
                .filter(this::has)
                .mapToInt(Reason::weight)
                .sum();
    }

    private boolean has(Reason reason) {
        return switch (reason) {
            case LOWS -> lows;
            case FALLING -> falling;
            case LITTLE_WEAR -> littleWear;
            case DOUBTFUL_DATA -> doubtfulData;
        };
    }
}
