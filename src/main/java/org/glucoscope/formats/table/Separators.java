package org.glucoscope.formats.table;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glucoscope.refusals.Refusal;

/** Finds the separator of delimited text from its first rows. */
final class Separators {
    /** On equal evidence the earlier wins, since commas also stand inside numbers and dates. */
    private static final String CANDIDATES = "\t;|,";

    private static final Pattern CLOCK = Pattern.compile("\\d:\\d\\d");

    private record Evidence(char separator, int splitRows, int usualWidth, boolean splitsHeader) {}

    private Separators() {}

    static char of(String start) {
        List<Evidence> all =
                CANDIDATES.chars().mapToObj(c -> weigh(start, (char) c)).toList();
        int most = all.stream().mapToInt(Evidence::splitRows).max().orElse(0);
        return all.stream()
                .filter(evidence -> 2 * evidence.splitRows() >= most)
                .max(Comparator.comparing(Evidence::splitsHeader).thenComparingInt(Evidence::usualWidth))
                .orElseThrow()
                .separator();
    }

    private static Evidence weigh(String start, char separator) {
        List<Row> rows = start.indexOf(separator) < 0 ? List.of() : splitRows(start, separator);
        int usual = rows.stream()
                .collect(Collectors.groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        boolean header = rows.stream()
                .anyMatch(row -> row.width() >= Math.max(2, usual - 1)
                        && Header.couldBe(row)
                        && row.cells().stream().noneMatch(CLOCK.asPredicate()));
        return new Evidence(separator, rows.size(), usual, header);
    }

    private static List<Row> splitRows(String start, char separator) {
        RowScanner scanner = new RowScanner(new StringReader(start), separator);
        List<Row> rows = new ArrayList<>();
        try {
            for (Row row = scanner.next(); row != null && row.line() <= 80; row = scanner.next()) {
                if (row.cells().size() > 1) {
                    rows.add(row);
                }
            }
            return rows;
        } catch (Refusal | IOException e) {
            // The sample may end inside a quote, and a wrong separator may misplace one. The rows so far still count.
            return rows;
        }
    }
}
