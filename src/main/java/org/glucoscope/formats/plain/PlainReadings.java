package org.glucoscope.formats.plain;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.GlucoseColumn;
import org.glucoscope.formats.rows.Markers;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.Roles;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.rows.SensorRange;
import org.glucoscope.formats.rows.Vocabulary;
import org.glucoscope.formats.rows.When;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Words;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;

/** A plain table's column of glucose, with the columns that qualify it. */
final class PlainReadings {
    private static final Pattern SENSOR_NAME =
            Pattern.compile("[A-Za-z]{1,20}([ _-]?[A-Za-z]{0,12}\\d{0,2}|-[0-9a-f]{6})");
    private static final int MOST_QUIET_WORDS = 1000;
    private static final int LONGEST_WORD = 40;
    private static final Pattern YES = Pattern.compile("(?i)true|yes|y|t|1(\\.0)?");

    private final Header header;
    private final When when;
    private final GlucoseColumn glucose;
    private final int unit;
    private final int sensor;
    private final int serial;
    private final int flag;
    private final int wearStart;
    private final int interpolated;
    private final List<KindColumn> kinds;

    /** The columns that were empty or held one word in the sample, and may yet mark a row as another kind. */
    private final List<Integer> quiet;

    private final Set<String> quietWords = new HashSet<>();

    /** Whether the column of values is one for any kind of row. */
    private final boolean holdsAnything;

    private final boolean hasMealColumns;

    PlainReadings(Header header, ReadOptions options, int column, TimeChoice times, Roles others) {
        Finder finder = new Finder(header, options);
        this.header = header;
        when = times.of(column);
        glucose = GlucoseColumn.of(header, column, SensorRange.USUAL);
        int named = finder.find(
                ColumnRole.UNIT, "(glucose )?units?", candidate -> !header.mostly(candidate, Numbers::isNumber));
        unit = named != Row.NONE
                ? named
                : header
                        .where(candidate ->
                                header.sample().stream().limit(10).anyMatch(row -> isUnit(row.cell(candidate))))
                        .stream()
                        .min(Comparator.comparingDouble(candidate -> Math.abs(candidate - column - 0.5)))
                        .orElse(Row.NONE);
        flag = header.find("clipped");
        wearStart = header.find("new wear period");
        interpolated = header.find("(is |was )?(interpolated|imputed)");
        sensor = finder.find(ColumnRole.SENSOR, "sensor");
        serial = options.column(ColumnRole.SENSOR, header) != Row.NONE
                ? Row.NONE
                : finder.find(ColumnRole.SENSOR, "(device|sensor|transmitter) ?(id|serial)|serial( number)?|device");
        kinds = KindColumn.of(
                        header,
                        options,
                        header.where(candidate -> candidate != column
                                && candidate != sensor
                                && candidate != interpolated
                                && finder.isFree(candidate)
                                && (others.of(candidate) == ColumnRole.IGNORED
                                        || others.of(candidate) == ColumnRole.NOTE
                                        || header.matches(candidate, Vocabulary.KIND))))
                .stream()
                .filter(kind -> options.names(ColumnRole.KIND) || !times.isApart(kind.column(), when))
                .toList();
        holdsAnything = header.matches(column, Vocabulary.VALUE);
        hasMealColumns =
                others.has(ColumnRole.CARBS) || others.has(ColumnRole.MEAL_TYPE) || others.has(ColumnRole.FOOD);
        quiet = header.where(candidate -> !options.names(ColumnRole.KIND)
                && others.of(candidate) == ColumnRole.IGNORED
                && kinds.stream().noneMatch(kind -> kind.column() == candidate)
                && header.sample().stream()
                                .map(row -> row.cell(candidate))
                                .distinct()
                                .limit(2)
                                .count()
                        == 1);
    }

    When when() {
        return when;
    }

    int column() {
        return glucose.index();
    }

    /** Whether the table itself says that the values are glucose. */
    boolean areNamed() {
        return !header.matches(glucose.index(), Vocabulary.VALUE + "|")
                || kinds.stream().anyMatch(KindColumn::namesGlucose)
                || header.mostly(unit, PlainReadings::isUnit)
                || header.matches(when.date(), "(bg|cgm|glucose) .*");
    }

    void addTo(Roles roles) {
        roles.with(when)
                .with(ColumnRole.GLUCOSE, glucose.index())
                .with(ColumnRole.UNIT, unit)
                .with(ColumnRole.KIND, kinds.stream().map(KindColumn::column).toList())
                .with(ColumnRole.SENSOR, sensor, serial)
                .with(ColumnRole.FLAG, flag, wearStart, interpolated)
                .with(ColumnRole.CLOCK, when instanceof UtcColumn utc ? utc.local() : Row.NONE)
                .with(
                        ColumnRole.OTHER_GLUCOSE,
                        header.findAll(Vocabulary.GLUCOSE).stream()
                                .filter(other ->
                                        !header.isBlank(other) && GlucoseChoice.agree(header, glucose.index(), other))
                                .toList());
    }

    void read(Row row, RowSink sink) {
        if (row.has(interpolated) && YES.matcher(row.cell(interpolated)).matches()) {
            sink.other(RowKind.INTERPOLATED);
            return;
        }
        for (KindColumn kind : kinds) {
            RowKind other = kind.of(row, row.has(glucose.index()), sink);
            if (other != null) {
                takeOther(other, row, sink);
                if (holdsAnything || !kind.onlyRemarks(other)) {
                    return;
                }
            }
        }
        for (int column : quiet) {
            String cell = row.cell(column);
            if (cell.length() <= LONGEST_WORD
                    && quietWords.size() < MOST_QUIET_WORDS
                    && quietWords.add(cell)
                    && KindColumn.isOtherGlucose(Words.key(cell))) {
                sink.warn(KindColumn.allTaken(header, column));
            }
        }
        readValue(row, sink);
    }

    private void takeOther(RowKind kind, Row row, RowSink sink) {
        if (kind == RowKind.MEAL && !hasMealColumns) {
            sink.carbs(row, when, holdsAnything ? row.cell(glucose.index()) : "");
        } else {
            sink.other(kind == RowKind.MEAL ? RowKind.OTHER : kind);
        }
    }

    private void readValue(Row row, RowSink sink) {
        GlucoseUnit rowUnit = row.has(unit) ? Words.unit(row.cell(unit)) : null;
        if (rowUnit == null && row.has(unit) && glucose.unit() == null && row.has(glucose.index())) {
            sink.unreadable(row, unit, "the unit is neither mg/dL nor mmol/L");
            return;
        }
        int flags = (row.has(flag) ? Markers.side(row.cell(flag)) : 0)
                | (row.cell(wearStart).equalsIgnoreCase("true") ? Flags.WEAR_START : 0);
        double value = Numbers.parse(row.cell(glucose.index()));
        if (Double.isNaN(value)) {
            sink.reading(row, when, glucose.in(rowUnit), sensorName(row, sink));
        } else {
            sink.reading(row, when, glucose.in(rowUnit), sensorName(row, sink), value, flags);
        }
        if (when instanceof UtcColumn utc && utc.local() != Row.NONE) {
            sink.localOffset(utc.localOffsetMinutes(row));
        }
    }

    /** A column called sensor gives its names as they are, unless they look like serial numbers. */
    private String sensorName(Row row, RowSink sink) {
        if (row.has(sensor) && SENSOR_NAME.matcher(row.cell(sensor)).matches()) {
            return row.cell(sensor).toLowerCase(Locale.ROOT).replace(' ', '-');
        }
        return row.has(sensor) || row.has(serial)
                ? sink.sensor(Channel.UNNAMED, row.cell(sensor) + row.cell(serial))
                : Channel.UNNAMED;
    }

    private static boolean isUnit(String cell) {
        return cell.length() <= 8 && Words.unit(cell) != null && !Character.isDigit(cell.charAt(0));
    }
}
