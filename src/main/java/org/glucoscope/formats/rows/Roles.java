package org.glucoscope.formats.rows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Row;
import org.glucoscope.numerics.Lists;

/** The role that a reader gives each column of a header. A column keeps the first that it is given. */
public final class Roles {
    private final Header header;
    private final Map<Integer, ColumnRole> byColumn = new HashMap<>();

    public Roles(Header header) {
        this.header = header;
    }

    /** The usual beginning: a time and the sensor's glucose. */
    public static Roles of(Header header, When when, GlucoseColumn glucose) {
        return new Roles(header).with(when).with(ColumnRole.GLUCOSE, glucose.index());
    }

    /** {@link Row#NONE} is passed over. */
    public Roles with(ColumnRole role, int... columns) {
        return with(role, Arrays.stream(columns).boxed().toList());
    }

    public Roles with(ColumnRole role, List<Integer> columns) {
        columns.stream().filter(column -> column >= 0).forEach(column -> byColumn.putIfAbsent(column, role));
        return this;
    }

    public Roles with(When when) {
        return when.clock() == Row.NONE
                ? with(ColumnRole.TIME, when.date())
                : with(ColumnRole.DATE, when.dateColumns()).with(ColumnRole.TIME, when.clock());
    }

    public Header header() {
        return header;
    }

    public boolean has(ColumnRole role) {
        return byColumn.containsValue(role);
    }

    public ColumnRole of(int column) {
        return byColumn.getOrDefault(column, ColumnRole.IGNORED);
    }

    List<FileColumn> columns(int table) {
        return Lists.of(
                Math.max(
                        header.width(),
                        1
                                + byColumn.keySet().stream()
                                        .mapToInt(Integer::intValue)
                                        .max()
                                        .orElse(-1)),
                column -> new FileColumn(column + 1, header.name(column), of(column), table));
    }
}
