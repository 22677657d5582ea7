package org.glucoscope.formats;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.rows.SkippedRow;
import org.glucoscope.formats.rows.SubjectRows;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.Row;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Warning;
import org.glucoscope.trace.WarningCode;
import org.glucoscope.trace.Zones;
import org.jspecify.annotations.Nullable;

/** The rows of one file, with its date order and unit decided. Recordings are made from it one subject at a time. */
public final class ParsedFile {
    /** Above this share of unreadable rows, the file is refused whole. */
    private static final double MOST_UNREADABLE = 0.05;

    private final RowSink sink;
    private final Format format;
    private final Normaliser normaliser;

    private ParsedFile(RowSink sink, Format format, ReadOptions options) {
        this.sink = sink;
        this.format = format;
        requireReadable(sink.subjects().values());
        DateOrder order = DateOrders.decide(sink, options.dateOrder(), format == Format.XDRIP ? DateOrder.DMY : null);
        normaliser = new Normaliser(format, order, Units.decide(sink, options.sourceUnit()), sink, options);
        sink.subjects().values().forEach(normaliser::rejectImpossible);
        warnOfRowsWithoutSubject();
        requireReadable(sink.subjects().values());
    }

    /** Reads an upload that is about one subject, whose zone may be unknown. */
    public static Recording readOne(
            List<Document> documents, ReadOptions options, @Nullable Zones zone, long capacity) {
        List<Recognition> tables = documents.stream()
                .flatMap(document -> Recognition.of(document, options).stream())
                .toList();
        if (tables.isEmpty()) {
            throw Recognition.unknown(documents, options);
        }
        ParsedFile file = read(tables, options, capacity, (subject, row) -> {});
        long unknown = documents.size()
                - tables.stream().map(Recognition::document).distinct().count();
        if (unknown > 0) {
            file.sink.warn(new Warning(
                    WarningCode.FILES_IGNORED,
                    unknown + " files in the archive were not recognised and are left out."));
        }
        List<String> ids = file.subjects();
        if (ids.size() > 1) {
            throw new Refusal(
                    ProblemCode.MULTIPLE_SUBJECTS,
                    "The table holds " + ids.size() + " subjects. Import it into a cohort.");
        }
        Recording recording = ids.isEmpty() ? null : file.recording(ids.get(0), zone);
        if (recording == null || recording.isEmpty()) {
            throw file.noReadings();
        }
        return recording;
    }

    /** Reads tables as one file. {@code afterRow} learns which subject each row belonged to. */
    public static ParsedFile read(
            List<Recognition> tables, ReadOptions options, long capacity, BiConsumer<String, Row> afterRow) {
        RowSink sink = new RowSink(options.sensor(), capacity);
        tables.forEach(table -> sink.read(table.table(), table.reading(), afterRow));
        if (tables.stream()
                        .filter(table -> table.format() == Format.GENERIC_TABLE)
                        .count()
                > 1) {
            sink.warn(new Warning(
                    WarningCode.TABLES_JOINED,
                    "Several tables of readings were read as one. Make sure that they belong together."));
        }
        return new ParsedFile(
                sink,
                tables.stream()
                        .map(Recognition::format)
                        .min(Comparator.naturalOrder())
                        .orElseThrow(),
                options);
    }

    /** The ids that the file names, or else {@link RowSink#SOLE_SUBJECT}. */
    public List<String> subjects() {
        return sink.subjects().entrySet().stream()
                .filter(entry -> !entry.getKey().equals(RowSink.SOLE_SUBJECT)
                        || sink.subjects().size() == 1
                        || entry.getValue().ledger().kept() > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Reports the rows of a long table that could not be given to any subject. */
    private void warnOfRowsWithoutSubject() {
        SubjectRows rows = sink.subjects().get(RowSink.SOLE_SUBJECT);
        SkippedRow first = rows == null || subjects().contains(RowSink.SOLE_SUBJECT)
                ? null
                : rows.ledger().firstUnreadable();
        if (rows != null && first != null) {
            sink.warn(new Warning(
                    WarningCode.ROWS_WITHOUT_SUBJECT,
                    rows.ledger().unreadableCount()
                            + " rows have no usable subject id and are left out. The first is line " + first.line()
                            + "."));
        }
    }

    public Recording recording(String subject, @Nullable Zones zone) {
        return normaliser.recording(requireNonNull(sink.subjects().get(subject)), zone);
    }

    public Refusal noReadings() {
        return new Refusal(
                ProblemCode.NO_READINGS, "The file was recognised as " + format + " but holds no sensor readings.");
    }

    private static void requireReadable(Collection<SubjectRows> subjects) {
        long unreadable = subjects.stream()
                .mapToLong(rows -> rows.ledger().unreadableCount())
                .sum();
        long rows = unreadable
                + subjects.stream()
                        .mapToLong(subject -> subject.ledger().kept())
                        .sum();
        if (unreadable > MOST_UNREADABLE * rows) {
            SkippedRow first = subjects.stream()
                    .map(subject -> subject.ledger().firstUnreadable())
                    .filter(Objects::nonNull)
                    .min(Comparator.comparingInt(SkippedRow::line))
                    .orElseThrow();
            throw new Refusal(
                    ProblemCode.UNREADABLE_ROWS,
                    unreadable + " of " + rows + " rows cannot be read, so none was taken. The first is line "
                            + first.line() + ": " + first.reason() + ".",
                    first.line(),
                    requireNonNullElse(first.column(), 0));
        }
    }
}
