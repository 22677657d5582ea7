package org.glucoscope.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/** A table of delimited text. */
public final class TextTable extends StreamedTable {
    private final Text text;
    private final char separator;
    private final String sheetName;
    private final boolean countsFrom1904;

    private TextTable(Text text, char separator, String sheetName, boolean countsFrom1904) {
        this.text = text;
        this.separator = separator;
        this.sheetName = sheetName;
        this.countsFrom1904 = countsFrom1904;
    }

    static TextTable delimited(Text text) {
        return new TextTable(text, Separators.of(text.start()), "", false);
    }

    /** A sheet that was written out with tabs, in UTF-8. */
    public static TextTable sheet(String name, Supplier<InputStream> bytes, boolean countsFrom1904) {
        return new TextTable(new Text(bytes, UTF_8, 0), '\t', name, countsFrom1904);
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        try (Reader reader = text.open()) {
            RowScanner scanner = new RowScanner(reader, separator);
            Row row = scanner.next();
            while (row != null && visitor.test(row)) {
                row = scanner.next();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String sheetName() {
        return sheetName;
    }

    @Override
    public boolean countsFrom1904() {
        return countsFrom1904;
    }

    @Override
    public boolean favoursDecimalComma() {
        return separator == ';';
    }

    @Override
    public List<Warning> warnings() {
        return text.charset().equals(Text.LEGACY)
                ? List.of(
                        new Warning(
                                WarningCode.ENCODING_ASSUMED,
                                "The file is not Unicode and was read as Windows-1252. Numbers and times are unaffected; check accented text."))
                : List.of();
    }
}
