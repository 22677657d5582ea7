package org.glucoscope.formats.rows;

import java.util.Optional;
import org.glucoscope.formats.table.Table;

/** Recognises one kind of table. */
@FunctionalInterface
public interface Layout {
    Optional<RowParser> recognise(Table table);
}
