package org.glucoscope.subjects;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Merge;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import org.glucoscope.trace.TraceCodec;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** A subject's merged readings, packed by sensor and UTC day. */
@Repository
public class SeriesRepository implements DayStore {
    /**
     * The readings held of one sensor.
     *
     * @param sensor Its name, for the sensor parameter: the device's family, and a digest of its serial number if the file gave one.
     * @param readings How many.
     * @param firstDay The UTC day of the first.
     * @param lastDay The UTC day of the last.
     */
    public record SensorHolding(String sensor, long readings, LocalDate firstDay, LocalDate lastDay) {}

    private static final long DAY_SECONDS = 86_400;
    static final String OF_DAYS = " where tenant = ? and subject = ? and quantity = ? and day between ? and ?";

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final String table;

    @Autowired
    SeriesRepository(JdbcClient jdbc, JdbcTemplate batches) {
        this(jdbc, batches, "series_day");
    }

    /** On a table of the same shape. */
    SeriesRepository(JdbcClient jdbc, JdbcTemplate batches, String table) {
        this.table = table;
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** The whole UTC days that hold a stretch of time and anything that could be a duplicate within it. */
    public static Period daysAround(Instant first, Instant last) {
        return new Period(
                first.minusSeconds(Trace.DUPLICATE_SECONDS).truncatedTo(ChronoUnit.DAYS),
                last.plusSeconds(Trace.DUPLICATE_SECONDS + DAY_SECONDS).truncatedTo(ChronoUnit.DAYS));
    }

    public List<SensorHolding> sensors(Subject subject) {
        return jdbc.sql("select sensor, sum(readings), min(day), max(day) from " + table + OF_DAYS
                        + " group by sensor order by sensor")
                .params(days(subject, Quantity.GLUCOSE, Period.ALL))
                .query((row, number) -> new SensorHolding(
                        row.getString(1),
                        row.getLong(2),
                        LocalDate.ofEpochDay(row.getInt(3)),
                        LocalDate.ofEpochDay(row.getInt(4))))
                .list();
    }

    /** How many readings lie on the days that a period touches. */
    public long count(Subject subject, Quantity quantity, Period period) {
        return jdbc.sql("select coalesce(sum(readings), 0) from " + table + OF_DAYS)
                .params(days(subject, quantity, period))
                .query(Long.class)
                .single();
    }

    @Override
    public long total(Subject subject, Quantity quantity) {
        return count(subject, quantity, Period.ALL);
    }

    /** The traces of a period, by sensor. */
    public SortedMap<String, Trace> load(Subject subject, Quantity quantity, Period period) {
        Map<String, TraceBuilder> builders = new HashMap<>();
        jdbc.sql("select sensor, packed from " + table + OF_DAYS + " order by day")
                .params(days(subject, quantity, period))
                .query((RowCallbackHandler) row -> TraceCodec.unpack(
                        row.getBytes(2), builders.computeIfAbsent(row.getString(1), sensor -> new TraceBuilder(512))));
        SortedMap<String, Trace> traces = new TreeMap<>();
        builders.forEach((sensor, builder) -> traces.put(sensor, builder.build().within(period)));
        return traces;
    }

    /** The first or last UTC day within a period that has readings. */
    Optional<Instant> edgeDay(Subject subject, Quantity quantity, Period period, boolean last) {
        return jdbc.sql("select day from " + table + OF_DAYS + " order by day " + (last ? "desc" : "asc") + " limit 1")
                .params(days(subject, quantity, period))
                .query((row, number) -> Instant.ofEpochSecond(row.getInt(1) * DAY_SECONDS))
                .optional();
    }

    /** Merges new readings into those held. The subject must be locked. */
    @Override
    public Merge merge(Subject subject, Channel channel, Trace arrived) {
        Period days = daysAround(arrived.first(), arrived.last());
        Trace held = load(subject, channel.quantity(), days).getOrDefault(channel.sensor(), Trace.EMPTY);
        Merge merge = Merge.of(held, arrived);
        write(subject, channel, merge.trace(), held);
        return merge;
    }

    /** The subject must be locked. */
    @Override
    public void replace(Subject subject, Channel channel, Period days, Trace trace) {
        jdbc.sql("delete from " + table + OF_DAYS + " and sensor = ?")
                .params(days(subject, channel.quantity(), days))
                .param(channel.sensor())
                .update();
        write(subject, channel, trace, Trace.EMPTY);
    }

    /** Writes the days on which a trace differs from what is held. */
    private void write(Subject subject, Channel channel, Trace trace, Trace held) {
        List<Object[]> rows = new ArrayList<>();
        for (int from = 0; from < trace.size(); ) {
            long day = Math.floorDiv(trace.time(from), DAY_SECONDS);
            Span span = new Span(from, trace.indexFrom((day + 1) * DAY_SECONDS));
            byte[] packed = TraceCodec.pack(trace, span);
            if (!Arrays.equals(
                    packed,
                    TraceCodec.pack(
                            held,
                            new Span(held.indexFrom(day * DAY_SECONDS), held.indexFrom((day + 1) * DAY_SECONDS))))) {
                rows.add(new Object[] {
                    subject.tenant().name(),
                    subject.key(),
                    channel.quantity().name(),
                    channel.sensor(),
                    (int) day,
                    span.size(),
                    packed
                });
            }
            from = span.to();
        }
        batches.batchUpdate("""
                insert into %s (tenant, subject, quantity, sensor, day, readings, packed) values (?, ?, ?, ?, ?, ?, ?)
                on conflict (subject, quantity, day, sensor) do update set readings = excluded.readings, packed = excluded.packed""".formatted(table), rows);
    }

    static List<Object> days(Subject subject, Quantity quantity, Period period) {
        return List.of(
                subject.tenant().name(),
                subject.key(),
                quantity.name(),
                (int) Math.floorDiv(period.from().getEpochSecond(), DAY_SECONDS),
                (int) Math.floorDiv(period.to().getEpochSecond() - 1, DAY_SECONDS));
    }
}
