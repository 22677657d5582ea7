package org.glucoscope.formats.rows;

import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Row;

/** Where a row's time is: in one column, or in a column of dates and one of clock times. */
public record TimeColumns(int date, int clock) implements When {
    public static TimeColumns of(int column) {
        return new TimeColumns(column, Row.NONE);
    }

    @Override
    public long stamp(Row row, boolean countsFrom1904) {
        return clock == Row.NONE
                ? DateText.parse(row.cell(date), countsFrom1904)
                : DateText.parse(row.cell(date), row.cell(clock), countsFrom1904);
    }
}
