package org.glucoscope.formats.rows;

import java.util.List;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Stamp;

/** How a row gives its time. */
public interface When {
    /** The column of the date, or of the whole time. */
    int date();

    /** The column of the time of day, or {@link Row#NONE}. */
    int clock();

    default List<Integer> dateColumns() {
        return List.of(date());
    }

    /** A {@link Stamp}. */
    long stamp(Row row, boolean countsFrom1904);

    /** Shows it every row in turn, for a time that depends on the rows before. */
    default void pass(Row row) {}
}
