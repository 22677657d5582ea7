package org.glucoscope.uploads;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.SubjectData;
import org.glucoscope.formats.rows.FileColumn;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowCounts;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.platform.StoredForm;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.UploadNote;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalOffset;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/**
 * What was recognised in a file or batch, and what became of it.
 *
 * @param id The stored upload; null if nothing was stored.
 * @param format What it was recognised as.
 * @param found Its sensor readings, before duplicates are removed.
 * @param added Those that are new.
 * @param duplicates Those that were already held, or stand in it twice.
 * @param first The earliest time that it gives a reading. Where its clock was changed, readings may be stored earlier or later.
 * @param last The latest.
 * @param meanMgDl The mean of the readings found.
 * @param meals The meals in it.
 * @param sensors The sensors in it.
 * @param timeZone The zone in which clock times were read; null if none was known.
 * @param sourceUnit The unit in which its glucose was read.
 * @param dateOrder The order in which its dates were read, if their spelling left that open.
 * @param rows What became of every row.
 * @param columns Every column of the tables that were read, with its role. Empty for a batch, and for an upload of reader version 1.
 * @param readerVersion The version of the readers that made it. It rises when a file can be read differently.
 * @param options What the client said about the file. Empty for an upload of reader version 1, which did not keep them.
 * @param localOffsets Where the file shows how far its local clock was from UTC. Local days and nights follow these.
 * @param findings The warnings that concern only some of its readings, with their times.
 * @param rereading What changed when it was last read again; null if it never was.
 * @param batches Present if it gathers the small batches of one UTC day: how many.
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
        List<FileColumn> columns,
        int readerVersion,
        ReadOptions options,
        List<LocalOffset> localOffsets,
        List<Finding> findings,
        @Nullable Rereading rereading,
        @OmittedIfNull @Nullable Integer batches,
        List<Warning> warnings) {

    /** The names that reader version 1 gave sensors by itself. */
    private static final Pattern READERS_NAME = Pattern.compile(
            "(cgm|dexcom|diasend|eversense|glooko|health|juggluco|libre|lingo|medtronic|nightscout|sibionics|tidepool|xdrip)(-[0-9a-f]{6})?");

    public static final StoredForm<UploadReport> FORM = new StoredForm<>(UploadReport.class, 2, (format, json) -> {
        json.put("readerVersion", 1).putObject("options");
        json.putArray("localOffsets");
        json.putArray("findings");
        json.putArray("columns");
    });

    /** The report on a recording before it has been compared with what is stored. */
    public static UploadReport of(Recording recording, @Nullable ZoneId zone) {
        Recording.Found glucose = recording.glucose();
        int found = glucose == null ? 0 : glucose.count();
        return new UploadReport(
                null,
                recording.format(),
                found,
                found,
                0,
                glucose == null ? null : glucose.first(),
                glucose == null ? null : glucose.last(),
                glucose == null ? null : glucose.meanMgDl(),
                recording.meals().size(),
                List.copyOf(recording.sensors().keySet()),
                zone,
                recording.sourceUnit(),
                recording.dateOrder(),
                recording.rows(),
                recording.source().columns(),
                recording.source().readerVersion(),
                recording.source().options(),
                recording.localOffsets(),
                recording.findings(),
                null,
                null,
                recording.warnings());
    }

    /** The same report once it is known how many readings are new. */
    public UploadReport completed(
            @Nullable UUID storedId, int newReadings, List<Warning> more, @Nullable Rereading change) {
        return new UploadReport(
                storedId,
                format,
                found,
                newReadings,
                found - newReadings,
                first,
                last,
                meanMgDl,
                meals,
                sensors,
                timeZone,
                sourceUnit,
                dateOrder,
                rows.withDuplicates(found - newReadings),
                columns,
                readerVersion,
                options,
                localOffsets,
                findings,
                change,
                null,
                Stream.concat(warnings.stream(), more.stream()).distinct().toList());
    }

    /** Refuses a report from an export that lacks a part, or that is about other data. */
    public UploadReport describing(SubjectData data) {
        Check.present("rows", rows);
        Check.present("options", options);
        Check.distinct("columns", Check.present("columns", columns), RowSink.MOST_COLUMNS_LISTED);
        Stream.<List<?>>of(localOffsets, findings, warnings)
                .forEach(list ->
                        Check.distinct("A list of the report", Check.present("A list of the report", list), 1000));
        if (meals != data.meals().size()
                || !List.copyOf(data.sensors().keySet()).equals(sensors)) {
            throw new Refusal(ProblemCode.MALFORMED_FILE, "The files were changed after the export.");
        }
        return this;
    }

    public UploadNote note() {
        return new UploadNote(first, last, sensors, meals, warnings, findings, localOffsets);
    }

    /** The options that read its file as it was read. Reader version 1 kept none, but its report shows those that changed the values. */
    ReadOptions optionsInEffect() {
        if (readerVersion > 1) {
            return options;
        }
        boolean inferred = warnings.stream().anyMatch(warning -> warning.code() == WarningCode.UNIT_INFERRED);
        boolean named =
                sensors.size() == 1 && !READERS_NAME.matcher(sensors.get(0)).matches();
        return ReadOptions.of(dateOrder, inferred ? null : sourceUnit, named ? sensors.get(0) : null);
    }
}
