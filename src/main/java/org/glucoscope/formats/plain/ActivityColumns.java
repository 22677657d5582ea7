package org.glucoscope.formats.plain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.Roles;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.rows.When;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Row;
import org.glucoscope.trace.Quantity;

/** The columns of a table that hold steps, heart rate or a measure of exertion. */
public final class ActivityColumns {
    private record Measure(Quantity quantity, ColumnRole role, String names) {}

    private static final List<Measure> MEASURES = List.of(
            new Measure(Quantity.STEPS, ColumnRole.STEPS, "steps|step count"),
            new Measure(Quantity.HEART_RATE, ColumnRole.HEART_RATE, "(hr|heart ?rate|pulse)( bpm)?"),
            new Measure(Quantity.METS, ColumnRole.METS, "mets?"),
            new Measure(Quantity.INTENSITY, ColumnRole.INTENSITY, "intensity"));

    private final Map<Measure, Integer> columns = new LinkedHashMap<>();
    private final double metsScale;

    public ActivityColumns(Header header, ReadOptions options, double metsScale) {
        this.metsScale = metsScale;
        Finder finder = new Finder(header, options);
        MEASURES.forEach(measure -> columns.put(measure, finder.find(measure.role(), measure.names())));
        columns.values().removeIf(column -> column == Row.NONE);
    }

    /** One of them, or {@link Row#NONE}. */
    int any() {
        return columns.values().stream().findFirst().orElse(Row.NONE);
    }

    public void addTo(Roles roles) {
        columns.forEach((measure, column) -> roles.with(measure.role(), column));
    }

    public void read(Row row, When when, RowSink sink) {
        columns.forEach((measure, column) -> sink.activity(
                row, when, measure.quantity(), column, measure.quantity() == Quantity.METS ? metsScale : 1));
    }
}
