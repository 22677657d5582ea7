package org.glucoscope.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.glucoscope.warnings.Warning;

/** Rows of text cells, streamed from delimited text, a sheet, JSON objects or XML records. Blank rows are left out. */
public interface Table {
    /** How many rows {@link #head} gives. */
    int HEAD_ROWS = 200;

    /** Passes rows to the visitor for as long as it returns true. */
    void scan(Predicate<Row> visitor);

    /** The first rows, among which a header is looked for. */
    List<Row> head();

    /** The tables that it is made of. Finding them can take a pass over all of it. */
    default List<Table> parts() {
        return Section.of(this);
    }

    /** The name of a sheet, the title of a section, or the name of a list in JSON or XML. Empty for other tables. */
    default String sheetName() {
        return "";
    }

    /** Whether spreadsheet dates count days from 1904, as in workbooks from old Macs. */
    default boolean countsFrom1904() {
        return false;
    }

    /** Whether a number such as 1,234 can only have a decimal comma, given the separator. */
    default boolean favoursDecimalComma() {
        return false;
    }

    default List<Warning> warnings() {
        return List.of();
    }

    default List<Row> firstRows(int count) {
        List<Row> rows = new ArrayList<>();
        long[] characters = {0};
        scan(row -> {
            rows.add(row);
            for (String cell : row.cells()) {
                characters[0] += cell.length() + 16L;
            }
            return rows.size() < count && characters[0] < 2 << 20;
        });
        return rows;
    }

    /** The first of the head's rows that passes a test for being the header. */
    default Optional<Header> header(Predicate<Header> test) {
        return possibleHeaders().stream().filter(test).findFirst();
    }

    /** Those of the head's rows that are mostly words. */
    List<Header> possibleHeaders();
}
