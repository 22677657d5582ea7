package org.glucoscope.formats.rows;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.formats.table.Table;
import org.glucoscope.formats.table.Words;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Quantity;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** Takes what readers find in rows, and sees to it that each row is counted exactly once. */
public final class RowSink {
    /** The subject of a file that names none. */
    public static final String SOLE_SUBJECT = "";

    public static final int MOST_COLUMNS_LISTED = 500;

    private static final int MOST_COLUMNS_NAMED = 10;
    private static final int MOST_SENSORS = 2000;
    private static final int READINGS_PER_MEAL = 25;
    private static final int READINGS_PER_SUBJECT = 50;

    private final Map<String, SubjectRows> subjects = new LinkedHashMap<>();
    private final Map<String, String> sensorNames = new HashMap<>();
    private final Map<WarningCode, Warning> warnings = new LinkedHashMap<>();
    private final @Nullable String forcedSensor;
    private final long capacity;
    private final List<FileColumn> columns = new ArrayList<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private int tables;
    private int plainTable;
    private long held;
    private boolean countsFrom1904;
    private long createdStamp = Stamp.INVALID;

    private String subject = SOLE_SUBJECT;
    private @Nullable SubjectRows current;
    private @Nullable RawSeries lastSeries;
    private String lastFamily = "";
    private String lastSerial = "";
    private String lastSensor = "";
    private boolean gaveReading;
    private @Nullable RowKind kind;
    private @Nullable SkippedRow fault;
    private @Nullable SkippedRow gap;

    /** {@code capacity} bounds the readings held; meals and subjects count by the memory that they take. */
    public RowSink(@Nullable String forcedSensor, long capacity) {
        this.forcedSensor = forcedSensor;
        this.capacity = capacity;
    }

    /** Reads a table, and tells {@code afterRow} which subject each row belonged to. */
    public void read(Table table, RowParser parser, BiConsumer<String, Row> afterRow) {
        countsFrom1904 = table.countsFrom1904();
        table.warnings().forEach(this::warn);
        parser.roles().columns(++tables).stream()
                .limit(MOST_COLUMNS_LISTED - columns.size())
                .forEach(columns::add);
        plainTable = parser.format().isPlain() ? tables : 0;
        IgnoredColumns watched = new IgnoredColumns(parser.roles());
        int headerLine = parser.headerLine();
        subject(SOLE_SUBJECT);
        table.scan(row -> {
            if (row.line() > headerLine) {
                watched.see(row);
                gaveReading = false;
                kind = null;
                fault = null;
                gap = null;
                parser.reader().accept(row, this);
                count(rows().ledger());
                afterRow.accept(subject, row);
            }
            return true;
        });
        ignored.addAll(watched.labels());
        if (!ignored.isEmpty()) {
            warnings.put(
                    WarningCode.COLUMNS_IGNORED,
                    new Warning(
                            WarningCode.COLUMNS_IGNORED,
                            "These columns look like glucose, food or kinds of row, and were not used: "
                                    + ignored.stream().limit(MOST_COLUMNS_NAMED).collect(Collectors.joining(", "))
                                    + ". To use one, name it with glucoseColumn, carbsColumn, kindColumn or the like."));
        }
    }

    private void count(Ledger ledger) {
        if (gaveReading) {
            ledger.read();
        } else if (fault != null) {
            ledger.unreadable(fault);
        } else if (kind == null && gap != null) {
            ledger.empty(gap);
        } else {
            ledger.other(requireNonNullElse(kind, RowKind.OTHER));
        }
    }

    /** Says whose the rows from here on are. */
    public void subject(String id) {
        if (!id.equals(subject)) {
            subject = id;
            current = null;
            lastSeries = null;
        }
    }

    /** The name of a device's sensor, which does not show its serial number. */
    public String sensor(String family, String serial) {
        if (!family.equals(lastFamily) || !serial.equals(lastSerial)) {
            lastFamily = family;
            lastSerial = serial;
            lastSensor = sensorNames.computeIfAbsent(family + ' ' + serial, key -> {
                hold(READINGS_PER_SUBJECT);
                return Channel.sensorName(family, Words.isMissing(serial) ? "" : serial);
            });
        }
        return lastSensor;
    }

    /** Takes the row's glucose cell, be it a number, a bound such as {@code <40} or a word such as Low. */
    public void reading(Row row, When when, GlucoseColumn glucose, String sensor) {
        String cell = row.cell(glucose.index());
        double value = Numbers.parse(cell);
        int flags = 0;
        if (Double.isNaN(value)) {
            if (Words.isMissing(cell)) {
                gap = new SkippedRow(row.line(), glucose.index() + 1, "no glucose value");
                return;
            }
            flags = cell.startsWith("<") ? Flags.LOW : cell.startsWith(">") ? Flags.HIGH : Markers.side(cell);
            value = Numbers.parse(Words.trim(cell.replaceAll("(?i)^[<>]=?|(mg/dl|mmol/l)$", "")));
            if (flags == 0 && Double.isNaN(value)) {
                unreadable(row, glucose.index(), "the glucose value is not a number");
                return;
            }
            reading(row, when, glucose.in(Words.unit(cell)), sensor, value, flags);
        } else {
            reading(row, when, glucose, sensor, value, flags);
        }
    }

    public void reading(Row row, When when, GlucoseColumn glucose, String sensor, double value, int flags) {
        long stamp = stamp(row, when);
        if (stamp != Stamp.INVALID) {
            String name = requireNonNullElse(forcedSensor, sensor);
            if (lastSeries == null || !lastSeries.holds(name, glucose, plainTable)) {
                lastSeries = series(new RawSeries.Kind(Channel.glucose(name), glucose, plainTable));
            }
            add(lastSeries, stamp, value, flags, row);
            gaveReading = true;
        }
    }

    /** Gives the reading just taken the device's own count of seconds. */
    public void counter(double seconds) {
        if (gaveReading && lastSeries != null && seconds > 0) {
            lastSeries.countLast((int) seconds);
        }
    }

    public void activity(Row row, When when, Quantity quantity, int column, double scale) {
        double value = Numbers.parse(row.cell(column)) * scale;
        if (value >= 0 && value < 1e6) {
            long stamp = stamp(row, when);
            if (stamp != Stamp.INVALID) {
                add(
                        series(new RawSeries.Kind(
                                Channel.activity(quantity), new GlucoseColumn(column, null, SensorRange.USUAL), 0)),
                        stamp,
                        value,
                        0,
                        row);
                kind = requireNonNullElse(kind, RowKind.ACTIVITY);
            }
        } else if (row.has(column)) {
            unreadable(row, column, "the activity value is not a number of 0 or more");
        }
    }

    /** Takes a vendor's carbohydrate entry. An empty cell is a meal of unknown size; zero grams is no meal. */
    public void carbs(Row row, When when, String grams) {
        double value = Numbers.parse(grams);
        if (value > 0 && value <= Meal.MOST_GRAMS) {
            meal(
                    row,
                    when,
                    new Meal(Instant.EPOCH, null, value, null, null, null, null, null, null),
                    Stamp.INVALID,
                    false);
        } else if (Words.isMissing(grams)) {
            meal(
                    row,
                    when,
                    new Meal(Instant.EPOCH, null, null, null, null, null, null, null, null),
                    Stamp.INVALID,
                    false);
        } else if (value != 0) {
            unreadable(row, Row.NONE, "the carbohydrate amount is not a number of grams");
        }
    }

    /** Takes a meal, whose times are filled in from the stamps once the zone is known. */
    public void meal(Row row, When when, Meal meal, long photoStamp, boolean isItem) {
        long stamp = row.has(when.date()) || photoStamp == Stamp.INVALID ? stamp(row, when) : photoStamp;
        if (stamp != Stamp.INVALID) {
            hold(READINGS_PER_MEAL);
            rows().meals().add(new SubjectRows.RawMeal(stamp, photoStamp, meal, isItem, row.line()));
            kind = RowKind.MEAL;
        }
    }

    public void other(RowKind rowKind) {
        kind = rowKind;
    }

    public void unreadable(Row row, int column, String reason) {
        fault = new SkippedRow(row.line(), column == Row.NONE ? null : column + 1, reason);
    }

    public void warn(Warning warning) {
        warnings.putIfAbsent(warning.code(), warning);
    }

    /** Notes when the export was made, which can settle the date order. */
    public void created(long stamp) {
        createdStamp = stamp;
    }

    /** Gives the reading just taken the local offset that the file has beside its time in UTC. */
    public void localOffset(double minutes) {
        if (gaveReading && lastSeries != null && Math.abs(minutes) <= 18 * 60 && minutes != 0) {
            lastSeries.offsetLast((int) minutes);
        }
    }

    public Map<String, SubjectRows> subjects() {
        return subjects;
    }

    public Collection<Warning> warnings() {
        return warnings.values();
    }

    public List<FileColumn> columns() {
        return Collections.unmodifiableList(columns);
    }

    public long createdStamp() {
        return createdStamp;
    }

    private long stamp(Row row, When when) {
        long stamp = when.stamp(row, countsFrom1904);
        if (Stamp.isPossible(stamp)) {
            return stamp;
        }
        unreadable(
                row,
                when.date(),
                row.has(when.date()) ? "the time is not a date and time between 1900 and 2100" : "the time is missing");
        return Stamp.INVALID;
    }

    private void add(RawSeries series, long stamp, double value, int flags, Row row) {
        hold(1);
        series.add(stamp, value, flags, row.line());
    }

    private RawSeries series(RawSeries.Kind seriesKind) {
        RawSeries series = rows().series(seriesKind);
        if (rows().series().size() > MOST_SENSORS) {
            throw Refusal.tooLarge("The file names more than " + MOST_SENSORS + " sensors for one subject.");
        }
        return series;
    }

    private SubjectRows rows() {
        if (current == null) {
            current = subjects.computeIfAbsent(subject, id -> {
                hold(READINGS_PER_SUBJECT);
                return new SubjectRows();
            });
        }
        return current;
    }

    private void hold(int readings) {
        held += readings;
        if (held > capacity) {
            throw Refusal.tooLarge(
                    "This server reads at most " + capacity + " readings from one file. Split the file.");
        }
    }
}
