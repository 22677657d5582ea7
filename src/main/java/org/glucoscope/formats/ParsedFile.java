package org.glucoscope.formats;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.plain.PlainTable;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.FileColumn;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.rows.SkippedRow;
import org.glucoscope.formats.rows.SubjectRows;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Row;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Zones;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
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
        requireReadable();
        DateOrder order = DateOrders.decide(sink, options.dateOrder(), format == Format.XDRIP ? DateOrder.DMY : null);
        SparseSeries.judge(sink, requireNonNullElse(order, DateOrder.YMD), Boolean.TRUE.equals(options.allowSparse()));
        warnOfJoinedTables();
        normaliser = new Normaliser(format, order, Units.decide(sink, options.sourceUnit()), sink, options);
        sink.subjects().values().forEach(normaliser::rejectImpossible);
        warnOfRowsWithoutSubject();
        requireReadable();
    }

    /** Reads an upload that is about one subject, whose zone may be unknown. */
    public static Recording readOne(
            List<Document> documents, ReadOptions options, @Nullable Zones zone, long capacity) {
        Contents contents = new Contents(documents, options);
        List<Recognition> tables = contents.tables();
        if (tables.isEmpty()) {
            throw Advice.refusal(documents, options);
        }
        List<ColumnRole> unused = Contents.unusedNames(options, contents::honours);
        if (!unused.isEmpty()) {
            throw unusedName(unused.get(0), tables.get(0));
        }
        ParsedFile file = read(tables, options, capacity, (subject, row) -> {});
        contents.warning(table -> false).ifPresent(file.sink::warn);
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
                    ProblemCode.MULTIPLE_SUBJECTS, "The table holds " + ids.size() + " subjects. " + Advice.IMPORT);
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
        tables.forEach(table -> sink.read(table.table(), table.parser(), afterRow));
        return new ParsedFile(
                sink, Format.ofAll(tables.stream().map(Recognition::format).toList()), options);
    }

    private static Refusal unusedName(ColumnRole role, Recognition table) {
        return new Refusal(
                ProblemCode.UNKNOWN_FORMAT,
                (table.format().isPlain()
                                ? "No table with times has the column named by " + role.parameter() + "."
                                : "The file is a vendor's, so " + role.parameter()
                                        + " applies only together with glucoseColumn.")
                        + " The columns are "
                        + PlainTable.labels(table.parser().roles().header()) + ".");
    }

    private void warnOfJoinedTables() {
        if (sink.subjects().values().stream()
                        .flatMap(rows -> rows.series().stream())
                        .map(RawSeries::plainTable)
                        .filter(table -> table > 0)
                        .distinct()
                        .count()
                > 1) {
            sink.warn(new Warning(
                    WarningCode.TABLES_JOINED,
                    "Several tables of readings were read as one. Make sure that they belong together."));
        }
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

    /** Why a subject's glucose values were not taken as readings, if any were not. */
    public Optional<Warning> sparseWarning() {
        return sink.subjects().values().stream()
                .flatMap(rows -> rows.warnings().stream())
                .findFirst();
    }

    public Refusal noReadings() {
        return new Refusal(
                ProblemCode.NO_READINGS,
                "The file was recognised as " + format + " but holds no sensor readings."
                        + Stream.concat(
                                        sparseWarning().stream(),
                                        sink.warnings().stream()
                                                .filter(warning -> warning.code() == WarningCode.MIXED_KINDS
                                                        || warning.code() == WarningCode.COLUMNS_IGNORED))
                                .map(warning -> " " + warning.message())
                                .collect(Collectors.joining()));
    }

    private void requireReadable() {
        Collection<SubjectRows> subjects = sink.subjects().values();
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
                            + first.line() + columnOf(first) + ": " + first.reason() + ".",
                    first.line(),
                    requireNonNullElse(first.column(), 0));
        }
    }

    private String columnOf(SkippedRow row) {
        List<FileColumn> there = sink.columns().stream()
                .filter(column -> Objects.equals(column.number(), row.column()))
                .toList();
        return there.size() == 1
                ? ", in " + Header.label(there.get(0).name(), there.get(0).number())
                : "";
    }
}
