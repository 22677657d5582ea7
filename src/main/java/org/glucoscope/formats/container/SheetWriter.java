package org.glucoscope.formats.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glucoscope.formats.table.Table;
import org.glucoscope.formats.table.TextTable;
import org.glucoscope.refusals.Refusal;

/** Writes the cells of a workbook out as tab-separated text, so that a sheet is read like any other table. */
final class SheetWriter {
    static final int MOST_SHEETS = 200;
    private static final int LONGEST_NAME = 255;
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;

    private final Scratch scratch;
    private final long limit;
    private final Map<Path, String> sheets = new LinkedHashMap<>();
    private Writer out = Writer.nullWriter();
    private long written;
    private int row;
    private int column;

    SheetWriter(Scratch scratch, long limit) {
        this.scratch = scratch;
        this.limit = limit;
    }

    void startSheet(String name) throws IOException {
        out.close();
        if (sheets.size() == MOST_SHEETS) {
            throw tooManySheets();
        }
        Path file = scratch.newFile();
        sheets.put(file, name.substring(0, Math.min(name.length(), LONGEST_NAME)));
        out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8));
        row = 0;
        column = 0;
    }

    /** Rows and columns count from 0 and must come in order. */
    void cell(int cellRow, int cellColumn, String text) throws IOException {
        if (text.isBlank()) {
            return;
        }
        if (cellRow < row
                || cellRow >= MOST_ROWS
                || cellColumn >= MOST_COLUMNS
                || cellColumn < (cellRow == row ? column : 0)) {
            throw Unpacker.malformed("The workbook's cells are out of order or out of range.");
        }
        if (cellRow > row) {
            write("\n".repeat(cellRow - row));
            row = cellRow;
            column = 0;
        }
        write("\t".repeat(cellColumn - column));
        column = cellColumn;
        write('"' + text.replace("\"", "\"\"").replace('\n', ' ').replace('\r', ' ') + '"');
    }

    List<Table> tables(boolean countsFrom1904) throws IOException {
        out.close();
        return sheets.entrySet().stream()
                .<Table>map(
                        sheet -> TextTable.sheet(sheet.getValue(), Content.of(sheet.getKey())::open, countsFrom1904))
                .toList();
    }

    static Refusal tooManySheets() {
        return Refusal.tooLarge("A workbook may hold at most " + MOST_SHEETS + " sheets.");
    }

    long written() {
        return written;
    }

    void abandon() throws IOException {
        out.close();
    }

    private void write(String text) throws IOException {
        written += text.length();
        if (written > limit) {
            throw Refusal.tooLarge("The workbook's cells come to more than " + (limit >> 20) + " MB.");
        }
        out.write(text);
    }
}
