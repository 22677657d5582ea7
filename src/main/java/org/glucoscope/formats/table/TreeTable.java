package org.glucoscope.formats.table;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.glucoscope.refusals.Refusal;

/** One list of records in a nested document. A record also has the subject and the date of the records around it. */
final class TreeTable extends TableView {
    private static final String SUBJECT = "subject id";
    private static final String PERSON = "(subject|patient|participant|user|person)";
    private static final String TIME = ".*(time|date|\\bts\\b|\\bt\\b).*";
    private static final int MOST_COLUMNS = 5000;
    private static final int MOST_PARENTS = 50_000;

    private final Tree tree;
    private final String path;
    private final List<String> columns;
    private final Map<Integer, Map<String, String>> handedDown;

    private TreeTable(
            Table base, Tree tree, String path, List<String> columns, Map<Integer, Map<String, String>> handedDown) {
        super(base);
        this.tree = tree;
        this.path = path;
        this.columns = columns;
        this.handedDown = handedDown;
    }

    /** A record's id can follow its list, so all that is handed down is gathered first. */
    static List<Table> of(Table whole, Tree tree) {
        Map<String, Set<String>> columns = new LinkedHashMap<>();
        Map<Integer, Set<String>> pathsInside = new HashMap<>();
        Map<Integer, Map<String, String>> handedDown = new HashMap<>();
        int[] columnCount = {0};
        tree.walk(new Records(entry -> {
            Set<String> known = columns.computeIfAbsent(entry.path(), key -> new LinkedHashSet<>());
            columnCount[0] -= known.size();
            known.addAll(entry.fields().keySet());
            columnCount[0] += known.size();
            Set<String> inside = pathsInside.remove(entry.ordinal());
            Map<String, String> legacy = inside == null ? Map.of() : legacy(entry);
            if (inside != null && !legacy.isEmpty()) {
                handedDown.put(entry.ordinal(), legacy);
                inside.forEach(inner -> requireNonNull(columns.get(inner)).addAll(legacy.keySet()));
            }
            if (entry.parent() != null
                    && entry.fields().keySet().stream().anyMatch(name -> Words.matches(Words.key(name), TIME))) {
                for (Records.Entry outer = entry.parent(); outer != null; outer = outer.parent()) {
                    pathsInside
                            .computeIfAbsent(outer.ordinal(), key -> new HashSet<>())
                            .add(entry.path());
                }
            }
            Tables.requireFew(columns.size());
            if (columnCount[0] > MOST_COLUMNS || handedDown.size() > MOST_PARENTS) {
                throw Refusal.tooLarge("A nested file may have at most " + MOST_COLUMNS + " different keys, and "
                        + MOST_PARENTS + " lists inside records.");
            }
            return true;
        }));
        return columns.entrySet().stream()
                .<Table>map(list -> new TreeTable(whole, tree, list.getKey(), List.copyOf(list.getValue()), handedDown))
                .toList();
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        if (visitor.test(new Row(0, columns))) {
            tree.walk(new Records(entry -> !entry.path().equals(path) || visitor.test(row(entry))));
        }
    }

    /** The last two names of its path. */
    @Override
    public String sheetName() {
        return path.replaceFirst("(?s)^.*(/[^/]*/[^/]*)$", "$1");
    }

    private Row row(Records.Entry entry) {
        for (Records.Entry outer = entry.parent(); outer != null; outer = outer.parent()) {
            handedDown.getOrDefault(outer.ordinal(), Map.of()).forEach(entry.fields()::putIfAbsent);
        }
        return new Row(
                entry.line(),
                columns.stream()
                        .map(name -> entry.fields().getOrDefault(name, ""))
                        .toList());
    }

    /** A bare id is a subject's only in a list of people, or in the outermost list. */
    private static Map<String, String> legacy(Records.Entry entry) {
        boolean ofPeople =
                entry.path().equals("/") || Words.matches(Words.key(entry.path()), ".*\\b(" + PERSON + "s?|people)");
        Map<String, String> legacy = new HashMap<>();
        entry.fields().forEach((name, text) -> {
            String key = Words.key(name);
            if (Words.matches(key, PERSON + "( ?id)?")) {
                legacy.put(SUBJECT, text);
            } else if (ofPeople && key.equals("id")) {
                legacy.putIfAbsent(SUBJECT, text);
            } else if (key.equals("date") || key.equals("day")) {
                legacy.put(key, text);
            }
        });
        return legacy;
    }
}
