package org.glucoscope.formats.plain;

import org.glucoscope.formats.rows.When;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Stamp;

/**
 * A column whose name says that its times are in UTC.
 *
 * @param local A column of the same moments on the local clock, or {@link Row#NONE}.
 */
record UtcColumn(int date, int local) implements When {
    private static final int QUARTER_HOUR = 15;
    private static final int DAY_MINUTES = 1440;
    private static final int FURTHEST_WEST = -11 * 60;

    @Override
    public int clock() {
        return Row.NONE;
    }

    @Override
    public long stamp(Row row, boolean countsFrom1904) {
        long stamp = DateText.parse(row.cell(date), countsFrom1904);
        return Stamp.hasOffset(stamp) ? stamp : Stamp.withOffset(stamp, 0);
    }

    /** NaN if the row does not show it. The order of the dates may still be open, so only the times of day are compared. */
    double localOffsetMinutes(Row row) {
        long utc = stamp(row, false);
        long shown = DateText.parse(row.cell(local), false);
        if (utc == Stamp.INVALID || shown == Stamp.INVALID) {
            return Double.NaN;
        }
        if (Stamp.hasOffset(shown)) {
            return Stamp.offsetSeconds(shown) / 60.0;
        }
        int minutes = QUARTER_HOUR
                * Math.round((Stamp.secondOfDay(shown) - Stamp.secondOfDay(utc) + Stamp.offsetSeconds(utc))
                        / (60f * QUARTER_HOUR));
        return Math.floorMod(minutes - FURTHEST_WEST, DAY_MINUTES) + FURTHEST_WEST;
    }
}
