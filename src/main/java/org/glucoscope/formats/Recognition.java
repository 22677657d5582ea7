package org.glucoscope.formats;

import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.Layout;
import org.glucoscope.formats.rows.RowParser;
import org.glucoscope.formats.table.Table;

/**
 * A table and the way to read it.
 *
 * @param whole The sheet or file of which it is a part.
 * @param layout What gives that way again.
 */
public record Recognition(Document document, Table whole, Table table, Layout layout, RowParser parser) {
    public Format format() {
        return parser.format();
    }
}
