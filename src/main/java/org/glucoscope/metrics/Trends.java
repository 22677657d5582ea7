package org.glucoscope.metrics;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glucoscope.metrics.method.DayToDay;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.metrics.method.MetricIntervals;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.metrics.method.RangeMetrics;
import org.glucoscope.metrics.method.Readings;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Legend;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.platform.charts.Shape;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.Inline;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/**
 * The main metrics by week, month or day of the week.
 *
 * @param unit The unit of glucose.
 * @param by How the local days are grouped.
 * @param items One for each group that has readings, in order.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
public record Trends(
        GlucoseUnit unit, Grouping by, List<TrendItem> items, List<Warning> warnings, Provenance provenance)
        implements Tabular {
    private static final int ITEMS_DRAWN = 26;

    /** Weeks begin on Monday. */
    public enum Grouping {
        WEEK,
        MONTH,
        WEEKDAY;

        /** A day that stands for the group, and sorts it. */
        private LocalDate of(LocalDate date) {
            return switch (this) {
                case WEEK -> date.with(DayOfWeek.MONDAY);
                case MONTH -> date.withDayOfMonth(1);
                case WEEKDAY -> LocalDate.EPOCH.with(date.getDayOfWeek());
            };
        }

        private String label(LocalDate group) {
            return DateTimeFormatter.ofPattern(
                            switch (this) {
                                case WEEK -> "uuuu-MM-dd";
                                case MONTH -> "uuuu-MM";
                                case WEEKDAY -> "EEEE";
                            },
                            Locale.ENGLISH)
                    .format(group);
        }
    }

    /**
     * One week, month or day of the week.
     *
     * @param label The week's Monday, the month, or the day's name.
     * @param days How many of its days have readings.
     * @param coveredDays The time that they stand for. A group at an end of the period may be only a part.
     * @param part Its metrics.
     * @param intervals Their 95 % intervals; null with fewer than five days.
     */
    public record TrendItem(
            String label,
            int days,
            double coveredDays,
            @Inline MetricsResult.PartMetrics part,
            @Nullable MetricIntervals intervals) {}

    public static Trends of(SelectedTrace selected, Grouping by, Goals goals) {
        Trace trace = selected.trace();
        SortedMap<LocalDate, SortedMap<LocalDate, Span>> groups = new TreeMap<>();
        selected.clock()
                .days(trace)
                .forEach((date, span) -> groups.computeIfAbsent(by.of(date), group -> new TreeMap<>())
                        .put(date, span));
        List<TrendItem> items = groups.entrySet().stream()
                .map(group -> {
                    Readings readings = new Readings(
                            trace,
                            group.getValue().values().stream()
                                    .flatMapToInt(day -> IntStream.range(day.from(), day.to()))
                                    .toArray());
                    return new TrendItem(
                            by.label(group.getKey()),
                            group.getValue().size(),
                            readings.minutes() / 1440,
                            MetricsResult.PartMetrics.of(readings, selected.unit(), goals),
                            DayToDay.of(trace, group.getValue())
                                    .map(days -> MetricIntervals.of(days, selected.unit()))
                                    .orElse(null));
                })
                .toList();
        List<Warning> warnings = new ArrayList<>(selected.zoneWarnings());
        long brief = items.stream().filter(item -> item.intervals() == null).count();
        if (brief > 0) {
            warnings.add(
                    new Warning(
                            WarningCode.SHORT_TRACE,
                            brief + " of " + items.size()
                                    + " groups have fewer than five days, and so no intervals. Differences between them may be chance."));
        }
        return new Trends(
                selected.unit(),
                by,
                items,
                selected.warningsAnd(warnings),
                Provenance.of(
                                "trends",
                                Metrics.VERSION,
                                Map.of("by", by, "goals", goals, "timeZone", selected.zone()),
                                trace.digest())
                        .on(selected));
    }

    @Override
    public void writeTo(Csv csv) {
        csv.records(TrendItem.class, items);
    }

    public Drawing chart() {
        List<TrendItem> shown = items.subList(Math.max(0, items.size() - ITEMS_DRAWN), items.size());
        int labelEvery = (shown.size() + 8) / 9;
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                300,
                "Time in ranges by " + by.name().toLowerCase(Locale.ROOT),
                "The share of time in each consensus range, stacked from the lowest.");
        Plot plot = drawing.plot(
                Axis.categories(
                        "",
                        Lists.of(
                                shown.size(),
                                i -> i % labelEvery == 0 ? shown.get(i).label() : "")),
                Axis.between(0, 100, "Share of time (%)"));
        for (int i = 0; i < shown.size(); i++) {
            RangeMetrics ranges = shown.get(i).part().ranges();
            double[] edges = {
                0, ranges.below54(), ranges.below70(), 100 - ranges.above180(), 100 - ranges.above250(), 100
            };
            for (int band = 0; band < BandCharts.COLOURS.size(); band++) {
                if (edges[band + 1] > edges[band]) {
                    plot.cell(i - 0.42, i + 0.42, edges[band], edges[band + 1], BandCharts.COLOURS.get(band));
                }
            }
            MetricIntervals intervals = shown.get(i).intervals();
            double middle = plot.y((edges[2] + edges[3]) / 2);
            drawing.label(
                    plot.x(i),
                    middle,
                    String.valueOf(Math.round(ranges.inRange())),
                    12,
                    Shape.Anchor.MIDDLE,
                    Colours.INK,
                    true);
            drawing.label(
                    plot.x(i),
                    middle + 12,
                    intervals == null
                            ? ""
                            : Math.round(intervals.inRange().low()) + "\u2013"
                                    + Math.round(intervals.inRange().high()),
                    shown.size() > 16 ? 7 : 10,
                    Shape.Anchor.MIDDLE,
                    Colours.INK,
                    false);
        }
        Legend legend = drawing.legend(54);
        IntStream.range(0, BandCharts.NAMES.size())
                .forEach(band -> legend.area(BandCharts.COLOURS.get(band), BandCharts.NAMES.get(band)));
        legend.note("Numbers: % in range, and its 95 % interval");
        return drawing;
    }
}
