package org.glucoscope.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.plain.PlainTable;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.formats.table.Table;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;

/** Says why nothing in a file was recognised, and what to do about it. */
public final class Advice {
    static final String IMPORT = "Send it to POST cohorts/{id}/imports.";

    private static final Pattern FHIR =
            Pattern.compile("^\\W*\\{[^\\[]*\"resourceType\"\\s*:\\s*\"Bundle\"|<Bundle\\s[^>]*hl7\\.org/fhir");
    private static final int START_BYTES = 4096;

    private Advice() {}

    /** A bundle holds means beside readings, which only its codes tell apart. */
    static boolean isFhir(Document document) {
        return FHIR.matcher(start(document)).find();
    }

    public static Refusal refusal(List<Document> documents, ReadOptions options) {
        if (documents.stream().allMatch(document -> document.content().size() == 0)) {
            return new Refusal(ProblemCode.NO_READINGS, "The file is empty.");
        }
        return new Refusal(
                ProblemCode.UNKNOWN_FORMAT,
                message(documents, options),
                documents.get(0).tables().isEmpty() ? 0 : 1,
                0);
    }

    private static String message(List<Document> documents, ReadOptions options) {
        if (documents.stream().anyMatch(Advice::isFhir)) {
            return "The file is a FHIR bundle. Send it as JSON to POST /fhir/$submit-cgm-bundle.";
        }
        if (documents.stream().anyMatch(document -> start(document).startsWith("SQLite format 3"))) {
            return "The file is an app's database, which is not read. Send the app's export: in xDrip+, that is Export CSV (SiDiary format).";
        }
        List<Table> wholes = documents.stream()
                .flatMap(document -> document.tables().stream())
                .toList();
        if (wholes.isEmpty()) {
            return "The file is not a table, JSON, XML or an Excel workbook. Send the CSV export, not a report or an image.";
        }
        if (options.startDate() == null
                && !new Contents(documents, options.orElse(ReadOptions.startingOn(LocalDate.EPOCH)))
                        .tables()
                        .isEmpty()) {
            return "The table has times of day but no dates. Set startDate to its first day, or to day 0 if it numbers its days.";
        }
        if (wholes.stream().anyMatch(table -> describesSubjects(table, options))) {
            return "The table has one row for each subject, so it holds a cohort's variables. " + IMPORT;
        }
        Optional<Header> timed = wholes.stream()
                .flatMap(table -> table.parts().stream())
                .flatMap(table -> timedHeader(table).stream())
                .filter(header -> header.hasNumbers())
                .findFirst();
        if (timed.isEmpty()) {
            return "No known export was found, and no table with a column of dates and times and one of numbers.";
        }
        String columns = " The columns are " + PlainTable.labels(timed.get()) + ".";
        List<String> missing = options.columns().keySet().stream()
                .filter(role -> options.column(role, timed.get()) == Row.NONE)
                .map(ColumnRole::parameter)
                .toList();
        return missing.isEmpty()
                ? "No known export and no header of time and glucose was found. Name the columns with timeColumn and glucoseColumn, or for meals carbsColumn."
                        + columns
                : "No column is as named by " + String.join(" and ", missing) + "." + columns;
    }

    /** Times may also be numbers, and a table may have no header. */
    private static Optional<Header> timedHeader(Table table) {
        Predicate<Row> timed =
                row -> row.cells().stream().anyMatch(cell -> Stamp.isPossible(DateText.parse(cell, false)));
        return PlainTable.timedHeader(table)
                .or(() -> table.header(header ->
                        header.width() >= 2 && header.sample().stream().limit(1).anyMatch(timed)))
                .or(() -> table.head().stream()
                        .limit(1)
                        .filter(timed)
                        .map(first -> Header.absent(table.head()))
                        .findFirst());
    }

    private static boolean describesSubjects(Table table, ReadOptions options) {
        try {
            // Ids from 1 beside times may only number the rows.
            return VariableTable.read(table, options)
                    .filter(read -> timedHeader(table).isEmpty()
                            || (read.bySubject().size() > 1 && !read.bySubject().containsKey("1")))
                    .isPresent();
        } catch (Refusal notOneRowEach) {
            return false;
        }
    }

    private static String start(Document document) {
        return new String(document.content().head(START_BYTES), ISO_8859_1);
    }
}
