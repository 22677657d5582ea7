package org.glucoscope.formats.rows;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What became of every row below the header: total = read + duplicate + otherKinds + skipped.
 *
 * @param total Rows that are not blank.
 * @param read Rows that gave a new reading.
 * @param duplicate Rows whose reading was already held, or stands in the file twice.
 * @param otherKinds Rows that hold something else, by kind. Meals and activity are kept; none enters the trace.
 * @param skipped Rows without a value, or that could not be read.
 * @param skippedRows The first hundred of those.
 */
public record RowCounts(
        int total,
        int read,
        int duplicate,
        Map<RowKind, Integer> otherKinds,
        int skipped,
        List<SkippedRow> skippedRows) {

    public RowCounts withDuplicates(int readings) {
        int rows = Math.min(readings, read + duplicate);
        return new RowCounts(total, read + duplicate - rows, rows, otherKinds, skipped, skippedRows);
    }

    /** The counts of two batches together. The rows that were skipped are listed with each batch. */
    public RowCounts plus(RowCounts more) {
        Map<RowKind, Integer> kinds = new TreeMap<>(otherKinds);
        more.otherKinds.forEach((kind, count) -> kinds.merge(kind, count, Integer::sum));
        return new RowCounts(
                total + more.total,
                read + more.read,
                duplicate + more.duplicate,
                kinds,
                skipped + more.skipped,
                List.of());
    }
}
