package org.glucoscope.formats.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts what becomes of one subject's rows. */
public final class Ledger {
    private static final int MOST_LISTED = 100;

    private final Map<RowKind, Integer> others = new EnumMap<>(RowKind.class);
    private final List<SkippedRow> listed = new ArrayList<>();
    private int read;
    private int skipped;
    private int unreadable;
    private @Nullable SkippedRow firstUnreadable;

    void read() {
        read++;
    }

    void other(RowKind kind) {
        others.merge(kind, 1, Integer::sum);
    }

    void empty(SkippedRow row) {
        skipped++;
        if (listed.size() < MOST_LISTED) {
            listed.add(row);
        }
    }

    void unreadable(SkippedRow row) {
        // Rows without a value must not crowd the faults out of the list.
        if (listed.size() == MOST_LISTED && unreadable < MOST_LISTED / 2) {
            listed.remove(MOST_LISTED - 1 - unreadable);
        }
        empty(row);
        unreadable++;
        if (firstUnreadable == null || row.line() < firstUnreadable.line()) {
            firstUnreadable = row;
        }
    }

    /** Takes back a row that was counted as read, or as the given kind, before the file's date order or unit was known. */
    public void retract(SkippedRow row, @Nullable RowKind kind) {
        if (kind == null ? read == 0 : others.getOrDefault(kind, 0) == 0) {
            return;
        }
        if (kind == null) {
            read--;
        } else {
            others.merge(kind, -1, Integer::sum);
        }
        unreadable(row);
    }

    /** Books a row that was counted as read under what it turns out to be. */
    public void recount(RowKind kind) {
        if (read > 0) {
            read--;
            other(kind);
        }
    }

    /** The rows that gave something which is kept. */
    public int kept() {
        return read > 0 ? read : others.getOrDefault(RowKind.MEAL, 0) + others.getOrDefault(RowKind.ACTIVITY, 0);
    }

    public int unreadableCount() {
        return unreadable;
    }

    public @Nullable SkippedRow firstUnreadable() {
        return firstUnreadable;
    }

    public RowCounts counts() {
        int total = read
                + skipped
                + others.values().stream().mapToInt(Integer::intValue).sum();
        return new RowCounts(
                total,
                read,
                0,
                new EnumMap<>(others),
                skipped,
                listed.stream()
                        .sorted(Comparator.comparingInt(SkippedRow::line))
                        .toList());
    }
}
