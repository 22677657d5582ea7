package org.glucoscope.metrics.method;

import java.time.Duration;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;

/**
 * Whether there is enough data.
 *
 * @param readingCount The number of readings.
 * @param days The local days that have readings.
 * @param coveredDays The time that the readings stand for, in days.
 * @param periodDays The length of the period; where it is open, it ends with the readings.
 * @param activePercent The covered time as a percentage of the period, at the sensor's own interval.
 * @param clippedPercent The percentage of time beyond the sensor's range.
 * @param sufficient Whether the consensus minimum is met: a period of 14 days, with the sensor active for 70 % of it.
 */
public record Sufficiency(
        int readingCount,
        int days,
        double coveredDays,
        double periodDays,
        double activePercent,
        double clippedPercent,
        boolean sufficient) {
    /** A 14-day sensor loses its warm-up, and a fortnight in spring an hour. */
    private static final double FEWEST_DAYS = 13.9;

    /** The period with its open ends closed at the first reading and one interval after the last. */
    public static Period closed(Trace trace, Period period) {
        return new Period(
                period.from().equals(Period.EARLIEST) ? trace.first() : period.from(),
                period.to().equals(Period.LATEST)
                        ? trace.last().plusSeconds(60L * trace.weight(trace.size() - 1))
                        : period.to());
    }

    static Sufficiency of(Trace trace, Readings readings, int days, Period period) {
        Period closed = closed(trace, period);
        double minutes = (double) Duration.between(closed.from(), closed.to()).toSeconds() / 60;
        double active = Math.min(100, 100 * readings.minutes() / minutes);
        return new Sufficiency(
                readings.count(),
                days,
                readings.minutes() / 1440,
                minutes / 1440,
                active,
                readings.percentClipped(),
                minutes / 1440 >= FEWEST_DAYS && active >= 70);
    }
}
