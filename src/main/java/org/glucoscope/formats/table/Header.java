package org.glucoscope.formats.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/** A row taken as column names, with the first rows below it. Columns are found whatever their case and punctuation. */
public final class Header {
    private static final int LONGEST_NAME = 100;

    private static final int WORDS_BEFORE_NOTES = 12;

    private final Row row;
    private final List<Row> sample;
    private final List<String> keys;

    public Header(Row row, List<Row> sample) {
        this.row = row;
        this.sample = sample;
        this.keys = row.cells().stream().limit(row.width()).map(Words::key).toList();
    }

    /** Whether a row has no cell that is a number or a date, or else mostly words, or has such cells only where a user would add notes. */
    static boolean couldBe(Row row) {
        int words = 0;
        while (words < row.cells().size() && !isData(row.cell(words))) {
            words++;
        }
        if (words == row.cells().size()
                || words >= WORDS_BEFORE_NOTES
                || (words > 2 && row.cells().subList(0, words).indexOf("") >= 2)) {
            return !row.cells().isEmpty();
        }
        int tooMany = (row.width() + 3) / 4;
        return row.cells().indexOf("") == (row.width() == row.cells().size() ? -1 : row.width())
                && row.cells().stream().filter(Header::isData).limit(tooMany).count() < tooMany
                && row.cells().stream().noneMatch(DateText::isDate);
    }

    private static boolean isData(String cell) {
        return !cell.isEmpty()
                && Character.isDigit(cell.charAt(0))
                && (Numbers.isNumber(cell) || DateText.isDate(cell));
    }

    public Row row() {
        return row;
    }

    public List<Row> sample() {
        return sample;
    }

    public int width() {
        return keys.size();
    }

    /** For a table that begins with its data. */
    public static Header absent(List<Row> rows) {
        return new Header(new Row(rows.get(0).line() - 1, List.of()), rows);
    }

    /** Its own width, or without a header that of the first row. */
    public int columnCount() {
        return keys.isEmpty() && !sample.isEmpty() ? sample.get(0).cells().size() : width();
    }

    public String name(int column) {
        return Words.printable(row.cell(column), LONGEST_NAME);
    }

    /** How a message refers to a column. */
    public String label(int column) {
        return label(name(column), column + 1);
    }

    public static String label(String name, int number) {
        return name.isEmpty() ? "column " + number : '"' + name + "\" (column " + number + ")";
    }

    /** The column of a name, or of a number from 1. */
    public int named(String nameOrNumber) {
        if (nameOrNumber.matches("[1-9]\\d{0,3}") && Integer.parseInt(nameOrNumber) <= columnCount()) {
            return Integer.parseInt(nameOrNumber) - 1;
        }
        int exact = row.cells().indexOf(nameOrNumber);
        return exact >= 0 ? exact : keys.indexOf(Words.key(nameOrNumber));
    }

    public List<Integer> where(IntPredicate test) {
        return IntStream.range(0, columnCount()).filter(test).boxed().toList();
    }

    public boolean hasNumbers() {
        return !where(column -> mostly(column, Numbers::isNumber)).isEmpty();
    }

    public boolean isBlank(int column) {
        return sample.stream().noneMatch(below -> below.has(column));
    }

    public String key(int column) {
        return column >= 0 && column < keys.size() ? keys.get(column) : "";
    }

    /** Whether the whole of a column's {@link Words#key key} matches a regular expression. */
    public boolean matches(int column, String regex) {
        return Words.matches(key(column), regex);
    }

    public List<Integer> findAll(String regex) {
        return IntStream.range(0, width())
                .filter(column -> matches(column, regex))
                .boxed()
                .toList();
    }

    public int find(String regex) {
        return find(regex, Row.NONE);
    }

    /** The first column that matches, or else the fallback. */
    public int find(String regex, int fallback) {
        return IntStream.range(0, width())
                .filter(column -> matches(column, regex))
                .findFirst()
                .orElse(fallback);
    }

    public boolean has(String regex) {
        return find(regex) != Row.NONE;
    }

    public @Nullable GlucoseUnit unit(int column) {
        return Words.unit(row.cell(column));
    }

    /** The columns whose name holds a unit of glucose. */
    public List<Integer> unitColumns() {
        return IntStream.range(0, width())
                .filter(column -> unit(column) != null)
                .boxed()
                .toList();
    }

    /** Whether the sample has cells in a column and most of them pass a test. */
    public boolean mostly(int column, Predicate<String> test) {
        List<String> cells = sample.stream()
                .filter(below -> below.has(column))
                .map(below -> below.cell(column))
                .limit(40)
                .toList();
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    /** Whether a later row is this header again, as where files were joined. */
    public boolean isRepeatedBy(Row later) {
        int last = width() - 1;
        return last >= 0
                && later.cell(last).equalsIgnoreCase(row.cell(last))
                && later.cell(0).equalsIgnoreCase(row.cell(0));
    }
}
