package org.glucoscope.formats;

import java.time.Instant;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;
import org.glucoscope.formats.rows.FileColumn;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowCounts;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalOffset;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What one file or batch holds about one subject, in instants and mg/dL.
 *
 * @param glucose The sensor readings before duplicates were removed; null if there are none.
 * @param localOffsets Where the file shows how far its local clock was from UTC.
 * @param findings The warnings that concern only some of the readings, with their times.
 */
public record Recording(
        Format format,
        SortedMap<Channel, Trace> channels,
        List<Meal> meals,
        @Nullable Found glucose,
        RowCounts rows,
        @Nullable GlucoseUnit sourceUnit,
        @Nullable DateOrder dateOrder,
        Source source,
        List<LocalOffset> localOffsets,
        List<Finding> findings,
        List<Warning> warnings) {

    /** How a recording was read. The version rises whenever the same file and options can give other readings or meals. */
    public record Source(int readerVersion, ReadOptions options, List<FileColumn> columns) {
        public static final int READER_VERSION = 3;

        public static Source current(ReadOptions options, List<FileColumn> columns) {
            return new Source(READER_VERSION, options, columns);
        }
    }

    /** A count of readings with their first and last time and their mean. */
    public record Found(int count, Instant first, Instant last, double meanMgDl) {}

    /** Gathers a {@link Found} one reading at a time. */
    public static final class Tally {
        private final LongSummaryStatistics times = new LongSummaryStatistics();
        private double sum;

        public void add(long epochSecond, double mgDl) {
            times.accept(epochSecond);
            sum += mgDl;
        }

        public @Nullable Found found() {
            return times.getCount() == 0
                    ? null
                    : new Found(
                            (int) times.getCount(),
                            Instant.ofEpochSecond(times.getMin()),
                            Instant.ofEpochSecond(times.getMax()),
                            sum / (double) times.getCount());
        }
    }

    public boolean isEmpty() {
        return channels.isEmpty() && meals.isEmpty();
    }

    public SortedMap<String, Trace> sensors() {
        return data().sensors();
    }

    public SubjectData data() {
        return new SubjectData(channels, meals);
    }
}
