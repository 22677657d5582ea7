package org.glucoscope.formats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.rows.SubjectRows;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Decides, once for a file, how to read dates such as 03-04-2021. */
final class DateOrders {
    /** The share of dates that may be impossible under an order before the order is ruled out. */
    private static final double MISPRINTS = 0.001;

    private static final double TOLERATED = 0.05;

    private record Evidence(DateOrder order, long impossible, int midnightsCrossed, long latest, long checksum) {}

    private DateOrders() {}

    /** Null if no date in the file leaves its order open. {@code usual} is a vendor's fixed order, the last resort. */
    static @Nullable DateOrder decide(RowSink sink, @Nullable DateOrder given, @Nullable DateOrder usual) {
        long open = sink.subjects().values().stream()
                .mapToLong(DateOrders::countOpen)
                .sum();
        if (open == 0) {
            return null;
        }
        if (given != null) {
            return given;
        }
        List<Evidence> all = Arrays.stream(DateOrder.values())
                .map(order -> weigh(sink, order))
                .toList();
        long fewest = all.stream().mapToLong(Evidence::impossible).min().orElseThrow();
        List<Evidence> possible = all.stream()
                .filter(evidence -> evidence.impossible() <= fewest + MISPRINTS * open)
                .toList();
        if (fewest > TOLERATED * open) {
            return possible.get(0).order();
        }
        int most = possible.stream().mapToInt(Evidence::midnightsCrossed).max().orElseThrow();
        List<Evidence> continuous = possible.stream()
                .filter(evidence -> 2 * evidence.midnightsCrossed() >= most)
                .toList();
        // Two-digit years rarely come first, so that order needs evidence of its own.
        List<Evidence> left = continuous.size() == 1
                ? continuous
                : continuous.stream()
                        .filter(evidence -> evidence.order() != DateOrder.YMD)
                        .toList();
        if (left.stream().map(Evidence::checksum).distinct().count() == 1) {
            return left.get(0).order();
        }
        List<Evidence> beforeExport = left.stream()
                .filter(evidence -> {
                    long created = Stamp.clockSeconds(sink.createdStamp(), evidence.order());
                    return created != Stamp.INVALID && evidence.latest() <= created + Stamp.DAY_SECONDS;
                })
                .toList();
        if (beforeExport.size() == 1) {
            return beforeExport.get(0).order();
        }
        if (usual != null) {
            return usual;
        }
        throw new Refusal(
                ProblemCode.AMBIGUOUS_DATE_ORDER,
                "The dates can be read day first or month first, and nothing in the file says which. Set dateOrder to DMY or MDY.",
                firstOpenLine(sink),
                0);
    }

    private static Evidence weigh(RowSink sink, DateOrder order) {
        long impossible = 0;
        int crossed = 0;
        long latest = Long.MIN_VALUE;
        long checksum = 0;
        for (long[] stamps : (Iterable<long[]>) openStamps(sink)::iterator) {
            Arrays.setAll(stamps, i -> Stamp.clockSeconds(stamps[i], order));
            Arrays.sort(stamps);
            for (int i = 0; i < stamps.length; i++) {
                if (stamps[i] == Stamp.INVALID) {
                    impossible++;
                    continue;
                }
                latest = Math.max(latest, stamps[i]);
                checksum = 31 * checksum + stamps[i];
                boolean follows = i > 0
                        && stamps[i - 1] != Stamp.INVALID
                        && stamps[i] - stamps[i - 1] <= Trace.WEAR_BREAK_SECONDS;
                crossed += follows
                                && Math.floorDiv(stamps[i], Stamp.DAY_SECONDS)
                                        != Math.floorDiv(stamps[i - 1], Stamp.DAY_SECONDS)
                        ? 1
                        : 0;
            }
        }
        return new Evidence(order, impossible, crossed, latest, checksum);
    }

    /** For each subject, a fresh array of the stamps whose order is open. */
    private static Stream<long[]> openStamps(RowSink sink) {
        return sink.subjects().values().stream()
                .map(rows -> LongStream.concat(
                                rows.series().stream()
                                        .flatMapToLong(series -> IntStream.range(0, series.size())
                                                .mapToLong(series::stamp)),
                                rows.meals().stream().mapToLong(SubjectRows.RawMeal::stamp))
                        .filter(Stamp::isOpen)
                        .toArray());
    }

    private static int firstOpenLine(RowSink sink) {
        return sink.subjects().values().stream()
                .flatMap(rows -> rows.series().stream())
                .filter(series -> Stamp.isOpen(series.stamp(0)))
                .mapToInt(series -> series.line(0))
                .min()
                .orElse(0);
    }

    private static long countOpen(SubjectRows rows) {
        long open =
                rows.meals().stream().filter(meal -> Stamp.isOpen(meal.stamp())).count();
        for (RawSeries series : rows.series()) {
            for (int i = 0; i < series.size(); i++) {
                open += Stamp.isOpen(series.stamp(i)) ? 1 : 0;
            }
        }
        return open;
    }
}
