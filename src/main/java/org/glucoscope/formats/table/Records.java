package org.glucoscope.formats.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the records of a tree, each with its nested fields under dotted names. */
final class Records implements Tree.Visitor {
    static final int MOST_FIELDS = 1000;

    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_CELL = 600;
    private static final Pattern DIGIT = Pattern.compile("\\d");

    /**
     * @param path The names that lead to it. The records of one path are one table.
     * @param ordinal Its place among all records.
     */
    record Entry(
            String path, int ordinal, int line, @Nullable Entry parent, Map<String, String> fields) {}

    private record Node(
            String path, String prefix, @Nullable Entry owner, boolean isRecord) {}

    private final Predicate<Entry> finished;
    private final Deque<Node> open = new ArrayDeque<>(List.of(new Node("", "", null, false)));
    private int count;

    /** {@code finished} gets each record after those inside it, and returns whether to go on. */
    Records(Predicate<Entry> finished) {
        this.finished = finished;
    }

    @Override
    public void open(String name, boolean isRecord, int line) {
        Node outer = open.getLast();
        // Lists under dates or numbers continue each other.
        String path = outer.path() + "/" + (DIGIT.matcher(name).find() ? "" : shortened(name));
        open.addLast(
                isRecord
                        ? new Node(path, "", new Entry(path, count++, line, outer.owner(), new LinkedHashMap<>()), true)
                        : new Node(path, shortened(outer.prefix() + name) + ".", outer.owner(), false));
    }

    @Override
    public void field(String name, String text) {
        Node node = open.getLast();
        Entry owner = node.owner();
        if (owner != null && owner.fields().size() < MOST_FIELDS) {
            String key = name.isEmpty()
                    ? (node.isRecord()
                            ? "value"
                            : node.prefix().substring(0, node.prefix().length() - 1))
                    : shortened(node.prefix() + name);
            owner.fields().put(key, Words.trim(text.substring(0, Math.min(text.length(), LONGEST_CELL))));
        }
    }

    @Override
    public boolean close() {
        Node node = open.removeLast();
        return !node.isRecord() || finished.test(requireNonNull(node.owner()));
    }

    private static String shortened(String name) {
        return name.substring(Math.max(0, name.length() - LONGEST_NAME));
    }
}
