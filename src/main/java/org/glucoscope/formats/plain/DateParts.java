package org.glucoscope.formats.plain;

import java.util.List;
import org.glucoscope.formats.rows.When;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Stamp;

/** A year, a month and a day of the month in three columns, beside a time of day. */
record DateParts(int year, int month, int date, int clock) implements When {
    @Override
    public long stamp(Row row, boolean countsFrom1904) {
        return row.cell(year).length() == 4
                ? DateText.parse(row.cell(year) + "-" + row.cell(month) + "-" + row.cell(date), row.cell(clock), false)
                : Stamp.INVALID;
    }

    @Override
    public List<Integer> dateColumns() {
        return List.of(year, month, date);
    }
}
