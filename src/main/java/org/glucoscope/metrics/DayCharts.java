package org.glucoscope.metrics;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glucoscope.metrics.method.Agp;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Curve;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.platform.charts.Shape.Anchor;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/** The charts whose x axis is the time of day. */
public final class DayCharts {
    private static final int DAYS_SHOWN = 14;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final String TARGET_TINT = tint(Colours.IN_RANGE, 0.14);
    private static final double INNER_TINT = 0.75;
    private static final double OUTER_TINT = 0.3;

    private DayCharts() {}

    public static Drawing agp(SelectedTrace selected, Goals goals) {
        GlucoseUnit unit = selected.unit();
        // The last point repeats the first, to close the day.
        double[][] curves = Arrays.stream(Agp.curves(selected.trace(), selected.clock()))
                .map(curve -> Vectors.of(Agp.POINTS + 1, i -> unit.fromMgDl(curve[i % Agp.POINTS])))
                .toArray(double[][]::new);
        double[] hours = Vectors.grid(0, 24, Agp.POINTS + 1);
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                280,
                "Ambulatory glucose profile",
                "The median and the 5th, 25th, 75th and 95th percentiles of glucose in " + unit + " by time of day in "
                        + selected.zoneName() + ".");
        double top = Math.max(unit.fromMgDl(300), 1.05 * Stats.max(Stats.finite(curves[4])));
        SortedMap<Double, String> ticks = new TreeMap<>();
        Stream.of(goals.veryLow(), goals.low(), goals.high(), goals.veryHigh())
                .filter(Objects::nonNull)
                .filter(cut -> !cut.equals(goals.veryLow()) || goals.low().in(unit) - cut.in(unit) > 0.045 * top)
                .forEach(cut -> ticks.put(cut.in(unit), Goals.label(cut, unit)));
        Axis.between(0, top, "").ticks().forEach((value, text) -> {
            if (value == 0 || value > 1.12 * ticks.lastKey()) {
                ticks.put(value, text);
            }
        });
        Plot plot = drawing.plot(Axis.hoursOfDay(), new Axis(0, top, "Glucose (" + unit + ")", ticks));
        double[] edges = {
            0,
            goals.veryLow().in(unit),
            goals.low().in(unit),
            goals.high().in(unit),
            goals.veryHigh() == null ? top : goals.veryHigh().in(unit),
            top
        };
        for (int band = 0; band < BandCharts.COLOURS.size(); band++) {
            String colour = BandCharts.COLOURS.get(band);
            plot.band(hours, curves[0], curves[4], edges[band], edges[band + 1], tint(colour, OUTER_TINT));
            plot.band(hours, curves[1], curves[3], edges[band], edges[band + 1], tint(colour, INNER_TINT));
        }
        plot.horizontal(goals.low().in(unit), Colours.IN_RANGE, true);
        plot.horizontal(goals.high().in(unit), Colours.IN_RANGE, true);
        plot.line(hours, curves[2], Colours.DARK, 2.5);
        drawing.legend(54)
                .line(Colours.DARK, false, "Median")
                .area(tint(Colours.IN_RANGE, INNER_TINT), "25 to 75 % of readings")
                .area(tint(Colours.IN_RANGE, OUTER_TINT), "5 to 95 %")
                .line(Colours.IN_RANGE, true, "Target range")
                .note("Times in " + selected.zoneName());
        return drawing;
    }

    public static Drawing dailyProfiles(SelectedTrace selected, Goals goals) {
        GlucoseUnit unit = selected.unit();
        LocalClock clock = selected.clock();
        SortedMap<LocalDate, Span> days = clock.days(selected.trace());
        List<LocalDate> dates = lastDates(days, DAYS_SHOWN);
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                44 + 96 * Math.ceil(dates.size() / 7.0),
                "Daily glucose profiles",
                "Glucose in " + unit + " from midnight to midnight on each of " + dates.size() + " days.");
        double highest = Stats.max(selected.trace()
                .slice(new Span(
                        days.tailMap(dates.get(0)).values().iterator().next().from(),
                        selected.trace().size()))
                .values());
        Axis glucose = Axis.between(0, unit.fromMgDl(Math.max(260, highest)), "");
        double low = goals.low().in(unit);
        double high = goals.high().in(unit);
        for (int i = 0; i < dates.size(); i++) {
            Plot plot = new Plot(
                    drawing, 34 + 103.5 * (i % 7), 40 + 96 * Math.floorDiv(i, 7), 99, 74, Axis.hoursOfDay(), glucose);
            plot.cell(0, 24, low, high, TARGET_TINT);
            plot.segment(12, 0, 12, glucose.high(), Colours.RULE, 1, false);
            plot.horizontal(0, Colours.RULE, false);
            drawing.label(plot.left(), plot.top() - 4, DAY.format(dates.get(i)), 10, Anchor.START, Colours.INK, false);
            if (i % 7 == 0) {
                Stream.of(goals.low(), goals.high())
                        .forEach(cut -> drawing.text(30, plot.y(cut.in(unit)) + 4, Goals.label(cut, unit), Anchor.END));
            }
            Trace day = selected.trace().slice(days.getOrDefault(dates.get(i), new Span(0, 0)));
            Curve curve = Curve.along(day, k -> clock.hourOfDay(day.time(k)), k -> unit.fromMgDl(day.value(k)));
            int points = curve.xs().length;
            plot.band(
                    curve.xs(),
                    Vectors.of(points, k -> high),
                    Vectors.of(points, k -> Math.max(high, curve.ys()[k])),
                    Colours.HIGH);
            plot.band(
                    curve.xs(),
                    Vectors.of(points, k -> Math.min(low, curve.ys()[k])),
                    Vectors.of(points, k -> low),
                    Colours.LOW);
            plot.line(curve.xs(), curve.ys(), Colours.DARK, 1);
            if (day.isEmpty()) {
                drawing.text(plot.x(12), plot.y((low + high) / 2) + 4, "no readings", Anchor.MIDDLE);
            }
        }
        drawing.legend(34)
                .area(TARGET_TINT, "Target range, " + unit)
                .area(Colours.HIGH, "Above it")
                .area(Colours.LOW, "Below it")
                .note("Midnight to midnight, with a line at noon");
        return drawing;
    }

    /** The last calendar days of a trace, those without readings included. */
    static List<LocalDate> lastDates(SortedMap<LocalDate, Span> days, int most) {
        return Collections.max(List.of(days.firstKey(), days.lastKey().minusDays(most - 1)))
                .datesUntil(days.lastKey().plusDays(1))
                .toList();
    }

    static String label(LocalDate date) {
        return DAY.format(date);
    }

    private static String tint(String colour, double strength) {
        return Colours.mix(Colours.PAPER, colour, strength);
    }
}
