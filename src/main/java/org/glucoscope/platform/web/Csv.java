package org.glucoscope.platform.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 rows. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
public final class Csv {
    private final Appendable out;

    public Csv(Appendable out) {
        this.out = out;
    }

    public void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    public void row(List<? extends @Nullable Object> cells) {
        try {
            for (int i = 0; i < cells.size(); i++) {
                out.append(i == 0 ? "" : ",").append(cell(cells.get(i)));
            }
            out.append("\r\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A header and a row for each record, in its {@link RecordColumn}s. */
    public void records(Class<?> type, List<?> records) {
        List<RecordColumn> columns = RecordColumn.of(type);
        row(columns.stream().map(RecordColumn::name).toList());
        records.forEach(record -> row(columns.stream()
                .<@Nullable Object>map(column -> column.in(record))
                .toList()));
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        String text = value.toString();
        if (value instanceof Number) {
            return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        }
        String safe = !text.isBlank() && "=+-@".indexOf(text.stripLeading().charAt(0)) >= 0 ? "'" + text : text;
        return safe.chars().anyMatch(c -> ",;\t\"\r\n".indexOf(c) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
