package org.glucoscope.formats.rows;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Table;

/** Recognises one vendor's tables. */
@FunctionalInterface
public interface Layout {
    Optional<Reading> recognise(Table table);

    /** How to read a table that was recognised. Rows up to and including {@code headerLine} are not passed on. */
    record Reading(Format format, int headerLine, BiConsumer<Row, RowSink> reader, boolean hasIdColumn) {
        public Reading(Format format, int headerLine, BiConsumer<Row, RowSink> reader) {
            this(format, headerLine, reader, false);
        }

        public Reading withIdColumn(boolean has) {
            return new Reading(format, headerLine, reader, has);
        }

        public Reading(Format format, Header header, BiConsumer<Row, RowSink> reader) {
            this(format, header.row().line(), (row, sink) -> {
                if (header.isRepeatedBy(row)) {
                    sink.other(RowKind.METADATA);
                } else {
                    reader.accept(row, sink);
                }
            });
        }
    }
}
