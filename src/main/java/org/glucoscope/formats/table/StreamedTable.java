package org.glucoscope.formats.table;

import java.lang.ref.SoftReference;
import java.util.List;

/** A table that is read afresh for each scan, and remembers only its head. */
public abstract class StreamedTable implements Table {
    private SoftReference<List<Row>> head = new SoftReference<>(null);

    @Override
    public List<Row> head() {
        List<Row> rows = head.get();
        if (rows == null) {
            rows = firstRows(HEAD_ROWS);
            // Held softly, because an import can have ten thousand tables open.
            head = new SoftReference<>(rows);
        }
        return rows;
    }
}
