package org.glucoscope.formats.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Row;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;

/** Columns that could hold something, narrowed by one preference after another. */
record Candidates(List<Integer> columns) {
    /** Those that pass a test, unless none does. */
    Candidates prefer(IntPredicate test) {
        List<Integer> passing = columns.stream().filter(test::test).toList();
        return passing.isEmpty() ? this : new Candidates(passing);
    }

    /** Without those that only repeat an earlier one. */
    Candidates distinct(BiPredicate<Integer, Integer> same) {
        List<Integer> kept = new ArrayList<>();
        for (int column : columns) {
            // Two that differ already make a question for the client.
            if (kept.size() > 2 || kept.stream().noneMatch(earlier -> same.test(earlier, column))) {
                kept.add(column);
            }
        }
        return new Candidates(kept);
    }

    /** The one that is left, or {@link Row#NONE}. Several are a question for the client. */
    int only(Header header, String what, ColumnRole role) {
        if (columns.size() > 1) {
            throw new Refusal(
                    ProblemCode.AMBIGUOUS_COLUMN,
                    "Each of " + columns.stream().limit(10).map(header::label).collect(Collectors.joining(", "))
                            + " could hold " + what + ". Name one with " + role.parameter()
                            + (role == ColumnRole.GLUCOSE && columns.size() > 2
                                    ? ", or set subjectsInHeader=true if each is a subject."
                                    : "."),
                    header.row().line(),
                    columns.get(1) + 1);
        }
        return columns.isEmpty() ? Row.NONE : columns.get(0);
    }
}
