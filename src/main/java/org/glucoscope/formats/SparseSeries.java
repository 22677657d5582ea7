package org.glucoscope.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.rows.SubjectRows;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/** Tells a plain table's fingersticks or laboratory values from a sensor's readings, by how far apart they are. */
final class SparseSeries {
    /** Some studies publish hourly values. */
    private static final int WIDEST_SPACING_SECONDS = 65 * 60;

    private static final int SHORTEST_RUN = 6;
    private static final int FEWEST_TO_JUDGE = 4;

    private SparseSeries() {}

    /** Takes the sparse series out of the sink, unless the client insists on them. Either gives their subject a warning. */
    static void judge(RowSink sink, DateOrder order, boolean insisted) {
        // A few readings may be the start of a wear. In a table of many subjects they are visits.
        int fewest = sink.subjects().size() > 1 ? 2 : FEWEST_TO_JUDGE;
        for (SubjectRows rows : sink.subjects().values()) {
            List<RawSeries> sparse = rows.series().stream()
                    .filter(series -> series.plainTable() > 0)
                    .collect(Collectors.groupingBy(
                            series -> List.of(series.plainTable(), series.channel()),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values()
                    .stream()
                    .filter(parts -> isSparse(parts, order, fewest))
                    .flatMap(List::stream)
                    .toList();
            if (!sparse.isEmpty()) {
                rows.warnings()
                        .add(new Warning(
                                WarningCode.NOT_A_SENSOR,
                                sparse.stream().mapToInt(RawSeries::size).sum()
                                        + " glucose values are mostly more than an hour apart, as a meter's are. "
                                        + (insisted
                                                ? "They were taken as a sensor's, as allowSparse says, so shares of time and episodes mean little."
                                                : "They are left out. If they are a sensor's, set allowSparse=true.")));
                sparse.stream().filter(series -> !insisted).forEach(series -> drop(series, rows));
            }
        }
    }

    /** Most of a sensor's readings lie in runs. */
    private static boolean isSparse(List<RawSeries> parts, DateOrder order, int fewest) {
        long[] times = parts.stream()
                .flatMapToLong(series ->
                        IntStream.range(0, series.size()).mapToLong(i -> Stamp.clockSeconds(series.stamp(i), order)))
                .filter(time -> time != Stamp.INVALID)
                .sorted()
                .toArray();
        int inRuns = 0;
        int from = 0;
        for (int i = 1; i <= times.length; i++) {
            if (i == times.length || times[i] - times[i - 1] > WIDEST_SPACING_SECONDS) {
                inRuns += i - from >= Math.min(SHORTEST_RUN, Math.max(2, times.length / 3)) ? i - from : 0;
                from = i;
            }
        }
        return times.length >= fewest && 2 * inRuns < times.length;
    }

    private static void drop(RawSeries series, SubjectRows rows) {
        Set<Integer> mealLines =
                rows.meals().stream().map(SubjectRows.RawMeal::line).collect(Collectors.toSet());
        IntStream.range(0, series.size())
                .forEach(i ->
                        rows.ledger().recount(mealLines.contains(series.line(i)) ? RowKind.MEAL : RowKind.FINGERSTICK));
        rows.series().remove(series);
    }
}
