package org.glucoscope.formats;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.Ledger;
import org.glucoscope.formats.rows.Markers;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.rows.RowCounts;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.rows.SensorRange;
import org.glucoscope.formats.rows.SkippedRow;
import org.glucoscope.formats.rows.SubjectRows;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import org.glucoscope.trace.Warning;
import org.glucoscope.trace.WarningCode;
import org.jspecify.annotations.Nullable;

/** Makes a subject's rows into a recording: instants for stamps, mg/dL for values, and limits for Low and High. */
final class Normaliser {
    private static final int FEW_CONFLICTS = 30;
    private static final double MOST_CONFLICTS = 0.25;

    private final Format format;
    private final @Nullable DateOrder decidedOrder;
    private final DateOrder order;
    private final Units units;
    private final RowSink sink;

    Normaliser(Format format, @Nullable DateOrder order, Units units, RowSink sink) {
        this.format = format;
        this.decidedOrder = order;
        this.order = requireNonNullElse(order, DateOrder.YMD);
        this.units = units;
        this.sink = sink;
    }

    /** Books the rows that the decided date order or unit makes impossible. */
    void rejectImpossible(SubjectRows rows) {
        String noDate = "the date does not exist when read as " + order + " (see dateOrder)";
        for (RawSeries series : rows.series()) {
            RowKind kind = series.channel().isGlucose() ? null : RowKind.ACTIVITY;
            for (int i = 0; i < series.size(); i++) {
                if (Stamp.isOpen(series.stamp(i)) && Stamp.clockSeconds(series.stamp(i), order) == Stamp.INVALID) {
                    rows.ledger().retract(new SkippedRow(series.line(i), null, noDate), kind);
                } else if (!isPlausible(series, i)) {
                    rows.ledger()
                            .retract(
                                    new SkippedRow(
                                            series.line(i),
                                            series.column().index() + 1,
                                            "the glucose value is not one that a sensor reports in "
                                                    + units.of(series)),
                                    kind);
                }
            }
        }
        for (SubjectRows.RawMeal meal : rows.meals()) {
            if (Stamp.clockSeconds(meal.stamp(), order) == Stamp.INVALID) {
                rows.ledger().retract(new SkippedRow(meal.line(), null, noDate), RowKind.MEAL);
            }
        }
    }

    Recording recording(SubjectRows rows, @Nullable ZoneId knownZone) {
        ZoneId zone = knownZone == null ? ZoneOffset.UTC : knownZone.normalized();
        Set<Warning> warnings = new LinkedHashSet<>(sink.warnings());
        SortedMap<Channel, Trace> channels = new TreeMap<>();
        Recording.Tally tally = new Recording.Tally();
        int conflicts = 0;
        for (List<RawSeries> parts : rows.series().stream()
                .collect(Collectors.groupingBy(RawSeries::channel, TreeMap::new, Collectors.toList()))
                .values()) {
            Channel channel = parts.get(0).channel();
            boolean interpolated = format == Format.CGMACROS && channel.isGlucose();
            TraceBuilder builder =
                    new TraceBuilder(parts.stream().mapToInt(RawSeries::size).sum());
            for (RawSeries series : parts) {
                add(
                        series,
                        zone,
                        builder,
                        channel.isGlucose() && !interpolated ? tally : new Recording.Tally(),
                        rows.ledger(),
                        warnings);
            }
            Trace trace = builder.build();
            conflicts += channel.isGlucose() ? builder.conflicts() : 0;
            if (interpolated) {
                trace = Deinterpolation.of(trace, channel.sensor().equals("libre") ? 15 : 5);
                for (int i = 0; i < trace.size(); i++) {
                    tally.add(trace.time(i), trace.value(i));
                }
                warnings.add(Deinterpolation.WARNING);
            }
            if (!trace.isEmpty()) {
                channels.put(channel, trace);
            }
        }
        Recording.Found found = tally.found();
        warnOfConflicts(conflicts, found, warnings);
        if (knownZone == null && stamps(rows).anyMatch(stamp -> !Stamp.hasOffset(stamp))) {
            warnings.add(new Warning(
                    WarningCode.TIME_ZONE_ASSUMED,
                    "The file gives clock times and no zone is known, so they were read as UTC. Set timeZone."));
        }
        RowCounts counts = rows.ledger().counts();
        warnOfRows(rows.ledger(), counts, warnings);
        GlucoseUnit unit = rows.series().stream()
                .filter(series -> series.channel().isGlucose())
                .max(Comparator.comparingInt(RawSeries::size))
                .map(units::of)
                .orElse(null);
        return new Recording(
                format,
                channels,
                meals(rows, zone),
                found,
                counts,
                unit,
                decidedOrder,
                localOffset(rows),
                List.copyOf(warnings));
    }

    private void add(
            RawSeries series,
            ZoneId zone,
            TraceBuilder builder,
            Recording.Tally tally,
            Ledger ledger,
            Set<Warning> warnings) {
        long[] seconds = new long[series.size()];
        Arrays.setAll(
                seconds, i -> isPlausible(series, i) ? Stamp.clockSeconds(series.stamp(i), order) : Stamp.INVALID);
        WallClock clock = new WallClock(series, seconds, zone);
        if (clock.guessedRepeatedHour() && series.channel().isGlucose()) {
            warnings.add(
                    new Warning(
                            WarningCode.REPEATED_HOUR_ESTIMATED,
                            "The file does not say to which pass of the repeated autumn hour its readings belong. They were placed so that the curve is smoothest."));
        }
        double lastMgDl = series.column().range().high();
        for (int i = 0; i < series.size(); i++) {
            long time = clock.epochSecond(i);
            if (time == Stamp.INVALID) {
                if (series.channel().isGlucose()
                        && isPlausible(series, i)
                        && Stamp.clockSeconds(series.stamp(i), order) != Stamp.INVALID) {
                    ledger.retract(
                            new SkippedRow(
                                    series.line(i),
                                    null,
                                    "the time falls in the hour that clocks in the zone skipped; if the device kept standard time, give timeZone as an offset"),
                            null);
                }
            } else if (series.channel().isGlucose()) {
                SensorRange range = series.column().range();
                GlucoseUnit unit = units.of(series);
                int flags = series.flags(i);
                if ((flags & Markers.EITHER) == Markers.EITHER) {
                    flags ^= neighbour(series, i, seconds, lastMgDl) > Math.sqrt(range.low() * range.high())
                            ? Flags.LOW
                            : Flags.HIGH;
                }
                boolean marker = Double.isNaN(series.value(i));
                lastMgDl =
                        !marker ? unit.toMgDl(series.value(i)) : (flags & Flags.LOW) != 0 ? range.low() : range.high();
                builder.add(
                        time, lastMgDl, flags | range.flags(lastMgDl) | (unit == GlucoseUnit.MMOL_L ? Flags.MMOL : 0));
                tally.add(time, lastMgDl);
            } else {
                builder.add(time, series.value(i));
            }
        }
    }

    /** The reading beside a marker that names no side: the one before it, unless a gap lies between them. */
    private double neighbour(RawSeries series, int marker, long[] times, double previousMgDl) {
        if (marker > 0
                && times[marker - 1] != Stamp.INVALID
                && Math.abs(times[marker] - times[marker - 1]) <= Trace.GAP_SECONDS) {
            return previousMgDl;
        }
        return IntStream.range(marker, Math.min(series.size(), marker + 2000))
                .mapToDouble(series::value)
                .filter(Double::isFinite)
                .map(units.of(series)::toMgDl)
                .findFirst()
                .orElse(previousMgDl);
    }

    private boolean isPlausible(RawSeries series, int index) {
        double value = series.value(index);
        return !series.channel().isGlucose()
                || Double.isNaN(value)
                || Units.isPlausible(units.of(series).toMgDl(value));
    }

    private List<Meal> meals(SubjectRows rows, ZoneId zone) {
        List<Meal> meals = new ArrayList<>();
        for (SubjectRows.RawMeal raw : rows.meals()) {
            Instant time = Stamp.instant(raw.stamp(), order, zone);
            if (time != null) {
                meals.add(raw.meal().at(time, Stamp.instant(raw.photoStamp(), order, zone)));
            }
        }
        return meals.stream()
                .distinct()
                .sorted(Comparator.comparing(Meal::time))
                .toList();
    }

    private static LongStream stamps(SubjectRows rows) {
        return LongStream.concat(
                rows.series().stream()
                        .flatMapToLong(series -> LongStream.of(series.stamp(0), series.stamp(series.size() - 1))),
                rows.meals().stream().mapToLong(SubjectRows.RawMeal::stamp));
    }

    private @Nullable ZoneOffset localOffset(SubjectRows rows) {
        return stamps(rows)
                .filter(stamp -> Stamp.hasOffset(stamp) && Stamp.offsetSeconds(stamp) != 0)
                .boxed()
                .max(Comparator.comparingLong(stamp -> Stamp.clockSeconds(stamp, order)))
                .map(stamp -> ZoneOffset.ofTotalSeconds(Stamp.offsetSeconds(stamp)))
                .orElse(sink.statedOffset());
    }

    private void warnOfConflicts(int conflicts, Recording.@Nullable Found found, Set<Warning> warnings) {
        String what = conflicts + " readings have the time of another reading but a different value.";
        if (format == Format.GENERIC_TABLE
                && found != null
                && conflicts > FEW_CONFLICTS
                && conflicts > MOST_CONFLICTS * found.count()) {
            throw new Refusal(
                    ProblemCode.CONFLICTING_READINGS,
                    what
                            + " The times may lack their hour or AM/PM, or the table may mix subjects or sensors (see subjectColumn).");
        }
        if (conflicts > 0) {
            warnings.add(new Warning(
                    WarningCode.CONFLICTING_READINGS,
                    what + " The first of each was kept. If the clocks went back then, set timeZone to keep both."));
        }
    }

    private static void warnOfRows(Ledger ledger, RowCounts counts, Set<Warning> warnings) {
        SkippedRow first = ledger.firstUnreadable();
        if (first != null) {
            warnings.add(new Warning(
                    WarningCode.UNREADABLE_ROWS,
                    ledger.unreadableCount() + " rows could not be read. The first is line " + first.line() + ": "
                            + first.reason() + "."));
        }
        if (counts.otherKinds().containsKey(RowKind.CLOCK_CHANGE)) {
            warnings.add(new Warning(
                    WarningCode.DEVICE_CLOCK_CHANGED,
                    "The device's clock was changed during the recording. Times are taken as the device showed them."));
        }
    }
}
