package org.glucoscope.formats.rows;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Row;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the client said about a file.
 *
 * @param dateOrder The order of its dates.
 * @param sourceUnit The unit of its glucose.
 * @param sensor The name for its sensor.
 * @param columns The columns that were named for roles, each by its name or by its number from 1.
 * @param sensorKind What the column of kinds says in the sensor's rows.
 * @param startDate The first day, or day 0, of a table without dates.
 * @param subjectsInHeader Whether each column of numbers is one subject's glucose.
 * @param allowSparse Whether readings count as a sensor's however far apart they are.
 */
public record ReadOptions(
        @Nullable DateOrder dateOrder,
        @Nullable GlucoseUnit sourceUnit,
        @Nullable String sensor,
        Map<ColumnRole, String> columns,
        @Nullable String sensorKind,
        @Nullable LocalDate startDate,
        @Nullable Boolean subjectsInHeader,
        @Nullable Boolean allowSparse) {
    public static final ReadOptions NONE = of(null, null, null);

    public ReadOptions {
        columns = Collections.unmodifiableMap(new TreeMap<>(requireNonNullElse(columns, Map.of())));
    }

    public static ReadOptions of(
            @Nullable DateOrder dateOrder, @Nullable GlucoseUnit sourceUnit, @Nullable String sensor) {
        return new ReadOptions(dateOrder, sourceUnit, sensor, Map.of(), null, null, null, null);
    }

    public static ReadOptions startingOn(LocalDate day) {
        return new ReadOptions(null, null, null, Map.of(), null, day, null, null);
    }

    public boolean names(ColumnRole role) {
        return columns.containsKey(role);
    }

    /** The column that the client named for a role, {@link Row#NONE} if they named none or the header lacks it. */
    public int column(ColumnRole role, Header header) {
        return names(role) ? header.named(requireNonNull(columns.get(role))) : Row.NONE;
    }

    /** Each of these options, or where it is not given the other's. */
    public ReadOptions orElse(ReadOptions other) {
        Map<ColumnRole, String> both = new TreeMap<>(other.columns);
        both.values().removeAll(columns.values());
        both.putAll(columns);
        return new ReadOptions(
                or(dateOrder, other.dateOrder),
                or(sourceUnit, other.sourceUnit),
                or(sensor, other.sensor),
                both,
                or(sensorKind, other.sensorKind),
                or(startDate, other.startDate),
                or(subjectsInHeader, other.subjectsInHeader),
                or(allowSparse, other.allowSparse));
    }

    private static <T> @Nullable T or(@Nullable T given, @Nullable T other) {
        return given == null ? other : given;
    }
}
