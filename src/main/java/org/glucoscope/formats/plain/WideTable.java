package org.glucoscope.formats.plain;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Table;
import org.glucoscope.formats.table.TableView;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** A table with a column for each subject, or for each time of day, turned into one with a row for each value. */
public final class WideTable extends TableView {
    private static final int FEWEST_TIMES = 12;
    private static final int TITLE_ROWS = 10;
    private static final String ID = "((subj|subject|patient|participant|person|user|pt|id) ?|\\p{L}{0,4} ?)\\d[\\d ]*";

    private final Header header;
    private final List<Integer> spread;
    private final List<Integer> kept;
    private final String meaning;

    /** {@code meaning} is the name of the column that the headers of {@code spread} become. */
    private WideTable(Table base, Header header, List<Integer> spread, String meaning) {
        super(base);
        this.header = header;
        this.spread = spread;
        this.meaning = meaning;
        Set<Integer> values = Set.copyOf(spread);
        kept = header.where(column -> !values.contains(column));
    }

    /** The table itself unless it is wide. */
    public static Table lengthened(Table table, ReadOptions options) {
        List<Row> head = options.names(ColumnRole.GLUCOSE) ? List.of() : table.head();
        for (int i = 0; i < Math.min(TITLE_ROWS, head.size() - 1); i++) {
            Header header = new Header(head.get(i), head.subList(i + 1, head.size()));
            List<Integer> times = header.where(column -> isTime(header.row().cell(column)));
            if (times.size() >= FEWEST_TIMES
                    && times.stream().limit(FEWEST_TIMES).allMatch(column -> isNumeric(header, column))) {
                return new WideTable(table, header, times, "time");
            }
            if (times.isEmpty() && head.get(i + 1).cells().stream().anyMatch(WideTable::isTime)) {
                List<Integer> subjects = subjects(header, options.subjectsInHeader());
                return subjects.isEmpty() ? table : new WideTable(table, header, subjects, "subject id");
            }
        }
        return table;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        if (visitor.test(row(header.row(), meaning, "glucose"))) {
            base.scan(row -> row.line() <= header.row().line()
                    || header.isRepeatedBy(row)
                    || spread.stream()
                            .filter(row::has)
                            .allMatch(
                                    column -> visitor.test(row(row, header.row().cell(column), row.cell(column)))));
        }
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(
                        base.warnings().stream(),
                        Stream.of(new Warning(
                                WarningCode.WIDE_TABLE,
                                spread.size() + " columns were taken as glucose, each under its " + meaning + ".")))
                .toList();
    }

    private Row row(Row from, String heading, String value) {
        return new Row(
                from.line(),
                Stream.concat(kept.stream().map(from::cell), Stream.of(heading, value))
                        .toList());
    }

    /** Unless the client says so, nothing else may be in the table, and the names must differ only in their numbers. */
    private static List<Integer> subjects(Header header, @Nullable Boolean said) {
        List<Integer> others = header.where(column -> !header.key(column).isEmpty()
                && !header.matches(column, "days?|index")
                && !header.mostly(column, cell -> DateText.isDate(cell) || DateText.isClockTime(cell)));
        if (said != null) {
            return said
                    ? others.stream()
                            .filter(column -> isNumeric(header, column))
                            .toList()
                    : List.of();
        }
        boolean alike = others.size() >= 2
                && others.stream()
                        .allMatch(column -> header.matches(column, ID)
                                && !header.matches(column, "(gl|bg|cgm|sg|hr|day) ?\\d+")
                                && isNumeric(header, column))
                && others.stream()
                                .map(column -> header.key(column).replaceAll("[\\d ]", ""))
                                .distinct()
                                .count()
                        == 1;
        return alike ? others : List.of();
    }

    private static boolean isTime(String cell) {
        return DateText.isDateWithTime(cell) || DateText.isClockTime(cell);
    }

    private static boolean isNumeric(Header header, int column) {
        return header.isBlank(column) || header.mostly(column, Numbers::isNumber);
    }
}
