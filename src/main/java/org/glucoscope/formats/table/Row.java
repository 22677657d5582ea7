package org.glucoscope.formats.table;

import java.util.List;

/**
 * The trimmed cells of one row.
 *
 * @param line Where it begins in its file or sheet, from 1.
 */
public record Row(int line, List<String> cells) {
    /** A column that the table does not have. */
    public static final int NONE = -1;

    /** The cell of a column counted from 0; empty where the row is too short or the column is {@link #NONE}. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public boolean has(int column) {
        return !Words.isMissing(cell(column));
    }

    /** The number of cells up to the last that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
