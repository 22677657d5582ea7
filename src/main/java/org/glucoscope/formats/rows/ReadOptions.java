package org.glucoscope.formats.rows;

import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the client said about a file. A column is given by its name, or by its number from 1.
 *
 * @param dateOrder The order of its dates.
 * @param sourceUnit The unit of its glucose.
 * @param sensor The name for its sensor.
 * @param timeColumn The column of times.
 * @param dateColumn The column of dates.
 * @param glucoseColumn The column of glucose.
 * @param subjectColumn The column of subject ids.
 */
public record ReadOptions(
        @Nullable DateOrder dateOrder,
        @Nullable GlucoseUnit sourceUnit,
        @Nullable String sensor,
        @Nullable String timeColumn,
        @Nullable String dateColumn,
        @Nullable String glucoseColumn,
        @Nullable String subjectColumn) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, null, null);

    /** Each of these options, or where it is not given the other's. */
    public ReadOptions orElse(ReadOptions other) {
        return new ReadOptions(
                or(dateOrder, other.dateOrder),
                or(sourceUnit, other.sourceUnit),
                or(sensor, other.sensor),
                or(timeColumn, other.timeColumn),
                or(dateColumn, other.dateColumn),
                or(glucoseColumn, other.glucoseColumn),
                or(subjectColumn, other.subjectColumn));
    }

    private static <T> @Nullable T or(@Nullable T given, @Nullable T other) {
        return given == null ? other : given;
    }
}
