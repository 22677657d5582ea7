package org.glucoscope.formats.rows;

import java.util.function.BiConsumer;
import org.glucoscope.formats.table.Row;

/** How to read a table that was recognised, once. Rows up to and including the header are not passed on. */
public record RowParser(Format format, Roles roles, BiConsumer<Row, RowSink> reader) {
    /** For a reader that does not want to see the header again where files were joined. */
    public static RowParser below(Format format, Roles roles, BiConsumer<Row, RowSink> reader) {
        return new RowParser(format, roles, (row, sink) -> {
            if (roles.header().isRepeatedBy(row)) {
                sink.other(RowKind.METADATA);
            } else {
                reader.accept(row, sink);
            }
        });
    }

    public int headerLine() {
        return roles.header().row().line();
    }

    public boolean hasIdColumn() {
        return roles.has(ColumnRole.SUBJECT);
    }
}
