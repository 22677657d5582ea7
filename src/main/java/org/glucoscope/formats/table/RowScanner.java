package org.glucoscope.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/** Splits delimited text into rows, by RFC 4180 with any line end, and with spaces allowed around quotes. */
final class RowScanner {
    static final int LONGEST_ROW = 1 << 20;
    static final int MOST_COLUMNS = 1 << 14;

    private static final int MOST_LINES_IN_CELL = 50;

    private final Reader reader;
    private final char separator;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder cell = new StringBuilder();
    private int position;
    private int filled;
    private int line = 1;
    private int rowLine;
    private int rowLength;
    private List<String> above = List.of();

    RowScanner(Reader reader, char separator) {
        this.reader = reader;
        this.separator = separator;
    }

    /** The next row that holds anything, or null at the end. */
    @Nullable
    Row next() throws IOException {
        while (peek() >= 0) {
            rowLine = line;
            rowLength = 0;
            List<String> cells = new ArrayList<>(above.size());
            boolean blank = true;
            boolean more = true;
            while (more) {
                int end = plainEnd();
                String text;
                if (end >= 0) {
                    text = plainCell(end, cells.size() < above.size() ? above.get(cells.size()) : "");
                    more = !endsLine(read());
                } else {
                    more = readCell(cells.size() + 1);
                    text = Words.trim(cell.toString());
                }
                blank &= text.isEmpty();
                cells.add(text);
                if (cells.size() > MOST_COLUMNS) {
                    throw tooLong("has more than " + MOST_COLUMNS + " columns");
                }
            }
            above = cells;
            if (!blank) {
                return new Row(rowLine, cells);
            }
        }
        return null;
    }

    /** Where the next cell ends, if it has no quote and lies whole in the buffer. Otherwise -1. */
    private int plainEnd() {
        for (int at = position; at < filled; at++) {
            char c = buffer[at];
            if (c == separator || (c <= '"' && (c == '\n' || c == '\r' || c == '"'))) {
                return c == '"' ? -1 : at;
            }
        }
        return -1;
    }

    /** Most cells repeat the one above them, and then share its text. */
    private String plainCell(int end, String cellAbove) {
        int from = position;
        int length = end - from;
        position = end;
        rowLength += length;
        int same = length == cellAbove.length() ? length : -1;
        while (same > 0 && buffer[from + same - 1] == cellAbove.charAt(same - 1)) {
            same--;
        }
        return same == 0 ? cellAbove : Words.trim(new String(buffer, from, length));
    }

    /** Returns whether another cell follows in this row. */
    private boolean readCell(int column) throws IOException {
        cell.setLength(0);
        boolean started = false;
        for (int c = read(); c >= 0; c = read()) {
            if (c == separator) {
                return true;
            }
            if (endsLine(c)) {
                return false;
            }
            if (c == '"' && !started) {
                readQuoted(column);
            } else {
                cell.append((char) c);
            }
            started |= c != ' ';
        }
        return false;
    }

    /** A quote that never closes would swallow the rows after it, so a cell may span only so many lines. */
    private void readQuoted(int column) throws IOException {
        int opened = line;
        for (int c = read(); c >= 0 && line - opened <= MOST_LINES_IN_CELL; c = read()) {
            if (c == '"' && peek() != '"') {
                int next = peek();
                if (line == opened || next < 0 || next == separator || next == '\n' || next == '\r' || next == ' ') {
                    return;
                }
                break;
            }
            cell.append(endsLine(c) ? ' ' : (char) (c == '"' ? read() : c));
        }
        throw new Refusal(
                ProblemCode.MALFORMED_FILE,
                "The quote opened on line " + opened + " is never closed. The file may be cut short.",
                opened,
                column);
    }

    private boolean endsLine(int c) throws IOException {
        if (c != '\n' && c != '\r') {
            return false;
        }
        if (c == '\r' && peek() == '\n') {
            position++;
        }
        line++;
        return true;
    }

    private int read() throws IOException {
        int c = peek();
        if (c >= 0) {
            position++;
        }
        if (++rowLength > LONGEST_ROW) {
            throw tooLong("is longer than " + LONGEST_ROW + " characters");
        }
        return c;
    }

    private int peek() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, reader.read(buffer));
        }
        return position < filled ? buffer[position] : -1;
    }

    private Refusal tooLong(String how) {
        return new Refusal(ProblemCode.LIMIT_EXCEEDED, "Line " + rowLine + " " + how + ".", rowLine, 0);
    }
}
