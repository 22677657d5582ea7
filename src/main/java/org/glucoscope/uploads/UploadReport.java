package org.glucoscope.uploads;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.SortedMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.RowCounts;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.platform.StoredForm;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Check;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What was recognised in a file or batch, and what became of it.
 *
 * @param id The stored upload; null if nothing was stored.
 * @param format What it was recognised as.
 * @param found Its sensor readings, before duplicates are removed.
 * @param added Those that are new.
 * @param duplicates Those that were already held, or stand in it twice.
 * @param first The time of the first reading found.
 * @param last The time of the last.
 * @param meanMgDl The mean of the readings found.
 * @param meals The meals in it.
 * @param sensors The sensors in it.
 * @param timeZone The zone in which clock times were read; null if none was known.
 * @param sourceUnit The unit in which its glucose was read.
 * @param dateOrder The order in which its dates were read, if their spelling left that open.
 * @param rows What became of every row.
 * @param warnings What to check.
 */
public record UploadReport(
        @Nullable UUID id,
        Format format,
        int found,
        int added,
        int duplicates,
        @Nullable Instant first,
        @Nullable Instant last,
        @Nullable Double meanMgDl,
        int meals,
        List<String> sensors,
        @Nullable ZoneId timeZone,
        @Nullable GlucoseUnit sourceUnit,
        @Nullable DateOrder dateOrder,
        RowCounts rows,
        List<Warning> warnings) {

    public static final StoredForm<UploadReport> FORM = StoredForm.first(UploadReport.class);

    public static UploadReport of(
            @Nullable UUID id, Recording recording, @Nullable ZoneId zone, int added, List<Warning> more) {
        Recording.Found glucose = recording.glucose();
        int found = glucose == null ? 0 : glucose.count();
        return new UploadReport(
                id,
                recording.format(),
                found,
                added,
                found - added,
                glucose == null ? null : glucose.first(),
                glucose == null ? null : glucose.last(),
                glucose == null ? null : glucose.meanMgDl(),
                recording.meals().size(),
                List.copyOf(recording.sensors().keySet()),
                zone,
                recording.sourceUnit(),
                recording.dateOrder(),
                recording.rows().withDuplicates(found - added),
                Stream.concat(recording.warnings().stream(), more.stream())
                        .distinct()
                        .toList());
    }

    /** The recording that this reports on, given its content. */
    public Recording recording(SortedMap<Channel, Trace> channels, List<Meal> eaten) {
        Recording.Found glucose = first == null || last == null || meanMgDl == null
                ? null
                : new Recording.Found(found, first, last, meanMgDl);
        return new Recording(
                format,
                channels,
                eaten,
                glucose,
                Check.present("rows", rows),
                sourceUnit,
                dateOrder,
                null,
                Check.distinct("warnings", warnings, 1000));
    }
}
