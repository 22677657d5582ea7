package org.glucoscope.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.formats.plain.SubjectColumn;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Table;
import org.glucoscope.numerics.Lists;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** A table with one row a subject: an id, and named numbers or categories. */
public record VariableTable(Map<String, Map<String, Object>> bySubject, List<Warning> warnings) {
    private static final int MOST_CELLS = 2_000_000;
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");
    /** A number with a leading zero, such as 007, makes its column one of codes. */
    private static final Pattern PADDED = Pattern.compile("0\\d+");

    private static final Pattern PERCENT_SIGN = Pattern.compile("\\h?%$");
    private static final Pattern GROUPED =
            Pattern.compile("-?[1-9]\\d{0,2}(?:([,.'\u00A0\u202F ])\\d{3})(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    public static Optional<VariableTable> read(Table table, ReadOptions options) {
        return table.header(header -> header.width() >= 2
                        && SubjectColumn.byName(header, options) != Row.NONE
                        && header.sample().stream()
                                .limit(1)
                                .allMatch(row ->
                                        SubjectColumn.byName(new Header(row, List.of()), ReadOptions.NONE) == Row.NONE))
                .map(header -> read(table, header, SubjectColumn.byName(header, options)));
    }

    private static VariableTable read(Table table, Header header, int idColumn) {
        List<Row> rows = new ArrayList<>();
        table.scan(row -> {
            if (row.line() > header.row().line() && !header.isRepeatedBy(row)) {
                rows.add(row);
            }
            if ((long) rows.size() * header.width() > MOST_CELLS) {
                throw Refusal.tooLarge("A table of variables may hold at most " + MOST_CELLS + " cells.");
            }
            return true;
        });
        List<String> names = names(header);
        Boolean decimalComma = decimalComma(table, rows, idColumn);
        Set<Integer> codes = IntStream.range(0, names.size())
                .filter(column -> rows.stream()
                        .anyMatch(row -> PADDED.matcher(row.cell(column)).matches()))
                .boxed()
                .collect(Collectors.toSet());
        Map<String, Map<String, Object>> bySubject = new LinkedHashMap<>();
        for (Row row : rows) {
            if (row.width() > header.width()) {
                throw fault(ProblemCode.UNREADABLE_ROWS, row, header.width(), "the row has more cells than the header");
            }
            Map<String, Object> values = new LinkedHashMap<>();
            for (int column = 0; column < names.size(); column++) {
                if (column != idColumn && !names.get(column).isEmpty() && row.has(column)) {
                    values.put(
                            names.get(column),
                            codes.contains(column) ? category(row, column) : value(row, column, decimalComma));
                }
            }
            Map<String, Object> earlier =
                    bySubject.put(checked(row, idColumn, cell -> Check.id("the subject id", cell)), values);
            if (earlier != null && !earlier.equals(values)) {
                throw fault(
                        ProblemCode.UNREADABLE_ROWS,
                        row,
                        idColumn,
                        "the subject has an earlier row with other values. A table of variables has one row a subject;"
                                + " if these are readings, name their columns with timeColumn and glucoseColumn");
            }
        }
        return new VariableTable(
                bySubject,
                Stream.concat(table.warnings().stream(), mixedColumns(names, bySubject.values()))
                        .toList());
    }

    /** A name that stands twice gets a number, as in "Time (2)". */
    private static List<String> names(Header header) {
        Map<String, Integer> seen = new HashMap<>();
        return Lists.of(header.width(), column -> {
            String name = checked(header.row(), column, cell -> Check.text("a variable's name", cell, 190));
            int count = seen.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
            return count == 1 || name.isEmpty() ? name : name + " (" + count + ")";
        });
    }

    /** Whether the table's numbers have a decimal comma; null if none of them shows it. */
    private static @Nullable Boolean decimalComma(Table table, List<Row> rows, int idColumn) {
        boolean points = false;
        for (Row row : rows) {
            for (int column = 0; column < row.cells().size(); column++) {
                String cell = row.cell(column);
                if (column != idColumn && Numbers.isNumber(cell)) {
                    if (cell.contains(",") && !MAYBE_THOUSANDS.matcher(cell).matches()) {
                        return true;
                    }
                    points |= cell.contains(".");
                }
            }
        }
        return points ? Boolean.FALSE : table.favoursDecimalComma() ? Boolean.TRUE : null;
    }

    private static Object value(Row row, int column, @Nullable Boolean decimalComma) {
        // A percentage counts as it is shown, so that 5.7% is 5.7.
        String cell = PERCENT_SIGN.matcher(row.cell(column)).replaceFirst("");
        Matcher grouped = GROUPED.matcher(cell);
        if (grouped.matches()) {
            if (decimalComma == null && MAYBE_THOUSANDS.matcher(cell).matches()) {
                throw fault(
                        ProblemCode.AMBIGUOUS_NUMBER,
                        row,
                        column,
                        "the comma could mark decimals or thousands. Save the table without thousands separators, or with decimal points");
            }
            boolean isDecimalMark =
                    Numbers.isNumber(cell) && grouped.group(1).equals(Boolean.TRUE.equals(decimalComma) ? "," : ".");
            cell = isDecimalMark ? cell : cell.replace(grouped.group(1), "");
        }
        double number = Numbers.parse(cell);
        return Double.isNaN(number) ? category(row, column) : (Object) number;
    }

    private static String category(Row row, int column) {
        return checked(row, column, text -> Check.text("a category", text, 200));
    }

    private static Stream<Warning> mixedColumns(List<String> names, Collection<Map<String, Object>> rows) {
        return names.stream()
                .filter(name -> rows.stream()
                                .map(row -> row.get(name))
                                .filter(Objects::nonNull)
                                .map(Object::getClass)
                                .distinct()
                                .count()
                        > 1)
                .limit(20)
                .map(name -> new Warning(
                        WarningCode.MIXED_VARIABLE,
                        "The variable " + name + " holds both numbers and text, so no model can use it as it is."));
    }

    private static String checked(Row row, int column, UnaryOperator<String> check) {
        try {
            return check.apply(row.cell(column));
        } catch (Refusal refusal) {
            throw fault(
                    ProblemCode.UNREADABLE_ROWS, row, column, refusal.detail().replaceFirst("\\.$", ""));
        }
    }

    private static Refusal fault(ProblemCode code, Row row, int column, String reason) {
        return new Refusal(
                code, "Line " + row.line() + ", column " + (column + 1) + ": " + reason + ".", row.line(), column + 1);
    }
}
