package org.glucoscope.formats.plain;

import java.util.List;
import java.util.function.IntPredicate;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.formats.table.Row;

/** Finds the column for a role: the one that the client named, or else by its name among those that they did not. */
record Finder(Header header, ReadOptions options) {
    int find(ColumnRole role, String names) {
        return find(role, names, column -> true);
    }

    int find(ColumnRole role, String names, IntPredicate fits) {
        int named = options.column(role, header);
        return named != Row.NONE
                ? named
                : free(names).stream().filter(fits::test).findFirst().orElse(Row.NONE);
    }

    List<Integer> free(String names) {
        return header.findAll(names).stream().filter(this::isFree).toList();
    }

    boolean isFree(int column) {
        return options.columns().keySet().stream().noneMatch(role -> options.column(role, header) == column);
    }

    /** Whether a column holds numbers, or nothing so far. */
    boolean couldBeNumbers(int column) {
        return header.isBlank(column)
                || header.mostly(
                        column,
                        cell -> Numbers.isNumber(cell)
                                || (Character.isDigit(cell.charAt(0))
                                        && !DateText.isDate(cell)
                                        && !DateText.isClockTime(cell)));
    }
}
