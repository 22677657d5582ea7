package org.glucoscope.formats.rows;

import org.glucoscope.formats.table.Header;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/** A column of sensor glucose; its unit is null where the file does not state it. */
public record GlucoseColumn(int index, @Nullable GlucoseUnit unit, SensorRange range) {
    public static GlucoseColumn of(Header header, int index, SensorRange range) {
        return new GlucoseColumn(index, header.unit(index), range);
    }

    public GlucoseColumn in(@Nullable GlucoseUnit rowUnit) {
        return rowUnit == null ? this : new GlucoseColumn(index, rowUnit, range);
    }
}
