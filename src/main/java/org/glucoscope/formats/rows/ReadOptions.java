package org.glucoscope.formats.rows;

import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/** What the client says about a file. A column is given by its name, or by its number from 1. */
public record ReadOptions(
        @Nullable DateOrder dateOrder,
        @Nullable GlucoseUnit sourceUnit,
        @Nullable String sensor,
        @Nullable String timeColumn,
        @Nullable String dateColumn,
        @Nullable String glucoseColumn,
        @Nullable String subjectColumn) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, null, null);
}
