package org.glucoscope.formats.plain;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.formats.table.Table;
import org.glucoscope.formats.table.Words;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;

/** The column that says whose a row is. */
public final class SubjectColumn {
    /** From the surest name to the least sure. */
    private static final List<String> NAMES = List.of(
            "(subject|subj|patient|participant|pt|proband|person|individual|user) ?(id|no|number|code)|pid|usubjid",
            "subject|subj|patient|participant|pt|proband",
            "id",
            "person|individual|user|case( ?(id|no|number|code))?",
            "record( ?(id|no|number|code))?");

    private static final String ROW_NUMBER = "id|record.*";
    private static final String TRAIT =
            "age|sex|gender|bmi|weight|height|(hb ?)?a1c.*|cholesterol|hdl|ldl|triglycerides";
    private static final int ROWS_TO_SEE_AN_ID_REPEAT = 50_000;
    private static final int LONGEST_TYPED_ID = 16;

    private final int column;
    private final boolean givenOnce;
    private final boolean oneRowEach;
    private String lastId = "";

    private SubjectColumn(Header header, int column, boolean oneRowEach) {
        this.column = column;
        this.oneRowEach = oneRowEach;
        List<Row> sample = header.sample();
        givenOnce = !sample.isEmpty()
                && sample.get(0).has(column)
                && 2 * sample.stream().filter(row -> isId(row, column)).count() <= sample.size();
    }

    /** By its name alone, or {@link Row#NONE}. */
    public static int byName(Header header, ReadOptions options) {
        return candidates(header, options).stream().findFirst().orElse(Row.NONE);
    }

    /** In a table of readings, a column called id may only number the rows. */
    static SubjectColumn of(Table table, Header header, ReadOptions options, boolean hasGlucose, boolean hasMeals) {
        for (int column : candidates(header, options)) {
            if (!hasGlucose || !neverRepeats(table, header, column)) {
                return new SubjectColumn(header, column, false);
            }
            if (options.names(ColumnRole.SUBJECT)
                    || !header.matches(column, ROW_NUMBER)
                    || describesPeople(header, column, hasMeals)) {
                return new SubjectColumn(header, column, true);
            }
        }
        if (options.names(ColumnRole.SUBJECT)) {
            throw Refusal.invalid("The table has no column as named by subjectColumn. Its columns are "
                    + PlainTable.labels(header) + ".");
        }
        return new SubjectColumn(header, Row.NONE, false);
    }

    int column() {
        return column;
    }

    /** Whether every row is another person, as in a laboratory's table. */
    boolean hasOneRowEach() {
        return oneRowEach;
    }

    /** Tells the sink whose the row is. Returns false if that cannot be known. */
    boolean take(Row row, RowSink sink) {
        if (column == Row.NONE) {
            return true;
        }
        String id = givenOnce && !isId(row, column) ? lastId : row.has(column) ? row.cell(column) : "";
        try {
            lastId = id.equals(lastId) && !id.isEmpty() ? id : Check.id("the subject id", id);
            sink.subject(lastId);
            return true;
        } catch (Refusal refusal) {
            lastId = "";
            sink.subject(RowSink.SOLE_SUBJECT);
            sink.unreadable(row, column, refusal.detail().replaceFirst("\\.$", ""));
            return false;
        }
    }

    private static List<Integer> candidates(Header header, ReadOptions options) {
        return options.names(ColumnRole.SUBJECT)
                ? header.where(column -> column == options.column(ColumnRole.SUBJECT, header))
                : NAMES.stream()
                        .flatMap(names -> new Finder(header, options).free(names).stream())
                        .toList();
    }

    /** Below an id that is given once, the R package cgmanalysis writes when the recording began and ended. */
    private static boolean isId(Row row, int column) {
        return row.has(column) && !DateText.isDateWithTime(row.cell(column));
    }

    private static boolean neverRepeats(Table table, Header header, int column) {
        boolean[] repeats = {false};
        Set<String> ids = new HashSet<>();
        int[] rows = {0};
        table.scan(row -> {
            if (row.line() <= header.row().line()) {
                return true;
            }
            rows[0]++;
            repeats[0] = isId(row, column) && !ids.add(Words.printable(row.cell(column), 128));
            return !repeats[0] && rows[0] < ROWS_TO_SEE_AN_ID_REPEAT;
        });
        return !repeats[0] && ids.size() > 1 && 2 * ids.size() > rows[0];
    }

    /** By traits that differ from row to row, or by ids that somebody typed for visits far apart. */
    private static boolean describesPeople(Header header, int column, boolean hasMeals) {
        boolean traits = header.findAll(TRAIT).stream()
                .anyMatch(trait -> header.sample().stream()
                                .map(row -> row.cell(trait))
                                .distinct()
                                .count()
                        > 2);
        long days = header.sample().stream()
                .flatMap(row -> row.cells().stream().filter(DateText::isDate).limit(1))
                .map(cell -> Math.floorDiv(
                        Stamp.clockSeconds(DateText.parse(cell, false), DateOrder.DMY), Stamp.DAY_SECONDS))
                .distinct()
                .count();
        return traits
                || (!hasMeals
                        && 2 * days > header.sample().size()
                        && header.mostly(column, id -> !Numbers.isNumber(id) && id.length() <= LONGEST_TYPED_ID));
    }
}
