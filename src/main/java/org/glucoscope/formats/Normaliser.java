package org.glucoscope.formats;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.glucoscope.formats.clock.FileClock;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.Ledger;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowCounts;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.rows.SkippedRow;
import org.glucoscope.formats.rows.SubjectRows;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import org.glucoscope.trace.Zones;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** Makes a subject's rows into a recording: instants for stamps, mg/dL for values, and limits for Low and High. */
final class Normaliser {
    private static final int FEW_CONFLICTS = 30;
    private static final double MOST_CONFLICTS = 0.25;
    private static final int MOST_FINDINGS = 500;

    private final Format format;
    private final @Nullable DateOrder decidedOrder;
    private final DateOrder order;
    private final Units units;
    private final RowSink sink;
    private final ReadOptions options;
    private final Map<RawSeries, SeriesValues> glucose = new HashMap<>();

    Normaliser(Format format, @Nullable DateOrder order, Units units, RowSink sink, ReadOptions options) {
        this.options = options;
        this.format = format;
        this.decidedOrder = order;
        this.order = requireNonNullElse(order, DateOrder.YMD);
        this.units = units;
        this.sink = sink;
    }

    /** Books the rows that the decided date order or unit makes impossible, or shows to be codes. It comes before {@link #recording}. */
    void rejectImpossible(SubjectRows rows) {
        String noDate = "the date does not exist when read as " + order + " (see dateOrder)";
        for (RawSeries series : rows.series()) {
            RowKind kind = series.channel().isGlucose() ? null : RowKind.ACTIVITY;
            if (kind == null) {
                SeriesValues values = new SeriesValues(series, units.of(series), order, format);
                values.recount(rows.ledger());
                glucose.put(series, values);
            }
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

    Recording recording(SubjectRows rows, @Nullable Zones knownZone) {
        FileClock clock = new FileClock(
                rows.series(),
                order,
                requireNonNullElse(knownZone, Zones.UTC).rules(),
                series -> units.of(series).toMgDl(1),
                this::isPlausible,
                format != Format.GENERIC_TABLE && format != Format.CGMACROS);
        List<Finding> findings = new ArrayList<>(clock.findings());
        Set<Warning> warnings = new LinkedHashSet<>(sink.warnings());
        warnings.addAll(rows.warnings());
        List<Meal> meals = meals(rows, clock, warnings);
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
                IntToLongFunction instants = clock.instants(series);
                if (channel.isGlucose()) {
                    SeriesValues values = requireNonNull(glucose.get(series));
                    values.addTo(builder, clock, interpolated ? new Recording.Tally() : tally);
                    values.findings(instants).forEach(findings::add);
                    bookSkippedHour(series, instants, rows.ledger());
                } else {
                    IntStream.range(0, series.size())
                            .filter(i -> instants.applyAsLong(i) != Stamp.INVALID)
                            .forEach(i -> builder.add(instants.applyAsLong(i), series.value(i)));
                }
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
        if (clock.guessedRepeatedHour()) {
            warnings.add(
                    new Warning(
                            WarningCode.REPEATED_HOUR_ESTIMATED,
                            "The file does not say to which pass of the repeated hour its readings belong. They were placed so that the curve is smoothest."));
        }
        warnings.addAll(Finding.warnings(findings));
        warnOfConflicts(conflicts, found, warnings);
        if (knownZone == null && stamps(rows).anyMatch(stamp -> !Stamp.hasOffset(stamp))) {
            warnings.add(new Warning(
                    WarningCode.TIME_ZONE_ASSUMED,
                    "The file gives clock times and no zone is known, so they were read as UTC. Set timeZone."));
        }
        RowCounts counts = rows.ledger().counts();
        warnOfRows(rows.ledger(), counts, warnings);

        return new Recording(
                format,
                channels,
                meals,
                found,
                counts,
                mainUnit(rows),
                decidedOrder,
                Recording.Source.current(options, sink.columns()),
                clock.localOffsets(),
                condensed(findings),
                List.copyOf(warnings));
    }

    private @Nullable GlucoseUnit mainUnit(SubjectRows rows) {
        return rows.series().stream()
                .filter(series -> series.channel().isGlucose())
                .max(Comparator.comparingInt(RawSeries::size))
                .map(units::of)
                .orElse(null);
    }

    /** Too many to list give way to their warning, which spans the whole upload. */
    private static List<Finding> condensed(List<Finding> findings) {
        return findings.size() > MOST_FINDINGS
                ? List.of()
                : findings.stream().distinct().toList();
    }

    private void bookSkippedHour(RawSeries series, IntToLongFunction instants, Ledger ledger) {
        for (int i = 0; i < series.size(); i++) {
            if (instants.applyAsLong(i) == Stamp.INVALID
                    && isPlausible(series, i)
                    && Stamp.clockSeconds(series.stamp(i), order) != Stamp.INVALID) {
                ledger.retract(
                        new SkippedRow(
                                series.line(i),
                                null,
                                "the time falls in the hour that clocks in the zone skipped; if the device kept standard time, give timeZone as an offset"),
                        null);
            }
        }
    }

    private boolean isPlausible(RawSeries series, int index) {
        SeriesValues values = glucose.get(series);
        return values == null || values.isUnderstood(index);
    }

    private static List<Meal> meals(SubjectRows rows, FileClock clock, Set<Warning> warnings) {
        List<Meal> meals = new ArrayList<>();
        List<Meal> items = new ArrayList<>();
        for (SubjectRows.RawMeal raw : rows.meals()) {
            Instant time = clock.instant(raw.stamp());
            if (time != null) {
                (raw.isItem() ? items : meals).add(raw.meal().at(time, clock.instant(raw.photoStamp())));
            }
        }
        meals.addAll(MealItems.combined(items, warnings::add));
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
        if (counts.otherKinds().containsKey(RowKind.CLOCK_CHANGE)
                && warnings.stream().noneMatch(warning -> warning.code() == WarningCode.DEVICE_CLOCK_CHANGED)) {
            warnings.add(new Warning(
                    WarningCode.DEVICE_CLOCK_CHANGED,
                    "The device's clock was changed during the recording. Times are taken as the device showed them."));
        }
    }
}
