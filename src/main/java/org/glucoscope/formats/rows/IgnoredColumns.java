package org.glucoscope.formats.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.formats.table.Row;

/** Watches the ignored columns of a table whose names suggest glucose, food or a kind of row, for whether they hold anything. */
final class IgnoredColumns {
    private final Header header;
    private final List<Integer> watched;
    private final List<Integer> eating;
    private final Map<Integer, String> firstKind = new HashMap<>();
    private final List<String> used = new ArrayList<>();

    IgnoredColumns(Roles roles) {
        header = roles.header();
        eating = header.findAll(Vocabulary.EATING);
        watched = IntStream.range(0, header.width())
                .filter(column -> roles.of(column) == ColumnRole.IGNORED
                        && (header.matches(column, Vocabulary.KIND) || Vocabulary.suggestsData(header.key(column))))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        watched.stream()
                .filter(column -> header.matches(column, Vocabulary.KIND))
                .forEach(column -> firstKind.put(column, ""));
    }

    void see(Row row) {
        if (!watched.isEmpty() && !header.isRepeatedBy(row)) {
            watched.removeIf(
                    column -> row.has(column) && tells(column, row.cell(column)) && used.add(header.label(column)));
        }
    }

    List<String> labels() {
        return used;
    }

    /** A kind that every row shares tells nothing, and nor does a word or a flag under a name for glucose. */
    private boolean tells(int column, String cell) {
        if (!firstKind.containsKey(column)) {
            return eating.contains(column) || Numbers.parse(cell) > 1;
        }
        firstKind.replace(column, "", cell);
        return !cell.equals(firstKind.get(column));
    }
}
