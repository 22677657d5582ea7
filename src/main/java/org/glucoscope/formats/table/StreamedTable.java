package org.glucoscope.formats.table;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.stream.IntStream;

/** A table that is read afresh for each scan, and remembers only its head. */
public abstract class StreamedTable implements Table {
    private SoftReference<List<Row>> head = new SoftReference<>(null);
    private SoftReference<List<Header>> headers = new SoftReference<>(null);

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

    /** Every layout asks for them. */
    @Override
    public List<Header> possibleHeaders() {
        List<Header> found = headers.get();
        if (found == null) {
            List<Row> rows = head();
            found = IntStream.range(0, rows.size())
                    .filter(i -> Header.couldBe(rows.get(i)))
                    .mapToObj(i -> new Header(rows.get(i), rows.subList(i + 1, rows.size())))
                    .toList();
            headers = new SoftReference<>(found);
        }
        return found;
    }
}
