package org.glucoscope.metrics;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.metrics.method.Cut;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.metrics.method.Readings;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Legend;
import org.glucoscope.platform.charts.Shape.Anchor;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/** The charts that colour glucose by its consensus band. Each also gives the numbers, so that none relies on colour alone. */
public final class BandCharts {
    private static final int DAYS_SHOWN = 31;
    static final List<String> NAMES = List.of("Very low", "Low", "In range", "High", "Very high");
    static final List<String> COLOURS =
            List.of(Colours.VERY_LOW, Colours.LOW, Colours.IN_RANGE, Colours.HIGH, Colours.VERY_HIGH);

    private BandCharts() {}

    public static Drawing timeInRanges(SelectedTrace selected, Goals goals) {
        double[] shares = goals.shares(Readings.of(selected.trace()));
        List<String> ranges = ranges(goals, selected.unit());
        Drawing drawing = new Drawing(
                Drawing.HALF,
                236,
                "Time in ranges",
                IntStream.range(0, ranges.size())
                        .mapToObj(band -> NAMES.get(band) + " " + percent(shares[band]))
                        .collect(Collectors.joining(", ")));
        double bottom = 230;
        for (int band = 0; band < ranges.size(); band++) {
            double height = 2 * shares[band];
            double y = 210 - band * 160.0 / (ranges.size() - 1);
            if (height > 0) {
                drawing.box(2, bottom - height, 52, height, COLOURS.get(band));
                drawing.rule(55, bottom - height / 2, 82, y - 4, Colours.RULE);
            }
            bottom -= height;
            long minutes = Math.round(14.4 * shares[band]);
            drawing.box(86, y - 10, 11, 11, COLOURS.get(band));
            drawing.label(104, y, NAMES.get(band), 13, Anchor.START, Colours.INK, true);
            drawing.text(104, y + 14, ranges.get(band) + " " + selected.unit(), Anchor.START);
            drawing.label(350, y, percent(shares[band]), 14, Anchor.END, Colours.INK, true);
            drawing.text(
                    350, y + 14, (minutes >= 60 ? minutes / 60 + " h " : "") + minutes % 60 + " min a day", Anchor.END);
        }
        return drawing;
    }

    public static Drawing heatMap(SelectedTrace selected, Goals goals) {
        Trace trace = selected.trace();
        LocalClock clock = selected.clock();
        SortedMap<LocalDate, Span> days = clock.days(trace);
        List<LocalDate> dates = DayCharts.lastDates(days, DAYS_SHOWN);
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                66 + 15.0 * dates.size(),
                "Mean glucose by day and hour (" + selected.unit() + ")",
                "One row a day and one column an hour, in " + selected.zoneName() + ".");
        for (int hour = 0; hour < 24; hour += 3) {
            drawing.text(76 + 28.4 * hour, 35, String.format(Locale.ROOT, "%02d:00", hour), Anchor.START);
        }
        for (int row = 0; row < dates.size(); row++) {
            double y = 40 + 15.0 * row;
            drawing.text(70, y + 11, DayCharts.label(dates.get(row)), Anchor.END);
            Span day = days.getOrDefault(dates.get(row), new Span(0, 0));
            IntStream.range(day.from(), day.to())
                    .boxed()
                    .collect(Collectors.groupingBy(
                            i -> (int) clock.hourOfDay(trace.time(i)),
                            TreeMap::new,
                            Collectors.averagingDouble(trace::value)))
                    .forEach((hour, mean) -> {
                        int band = goals.band(mean, trace.has(day.from(), Flags.MMOL))
                                .ordinal();
                        drawing.box(76 + 28.4 * hour, y, 27.4, 14, cellColour(band));
                        drawing.label(
                                76 + 28.4 * hour + 13.7,
                                y + 10.5,
                                selected.unit().format(selected.unit().fromMgDl(mean)),
                                9.5,
                                Anchor.MIDDLE,
                                band < 2 ? Colours.PAPER : Colours.INK,
                                band != 2);
                    });
        }
        Legend legend = drawing.legend(72);
        List<String> ranges = ranges(goals, selected.unit());
        IntStream.range(0, ranges.size()).forEach(band -> legend.area(cellColour(band), ranges.get(band)));
        legend.note("Blank: no readings");
        return drawing;
    }

    /** Whole percentages, except where that would hide a little time in a band or out of it. */
    public static String percent(double value) {
        if (value > 0 && value < 0.05) {
            return "<0.1 %";
        }
        return String.format(
                Locale.ROOT,
                value == 0 || value == 100 ? "%.0f %%" : "%.1f %%",
                value < 100 ? Math.min(value, 99.9) : value);
    }

    private static String cellColour(int band) {
        return band == 2 ? Colours.mix(Colours.PAPER, Colours.IN_RANGE, 0.4) : COLOURS.get(band);
    }

    private static List<String> ranges(Goals goals, GlucoseUnit unit) {
        String veryLow = Goals.label(goals.veryLow(), unit);
        String low = Goals.label(goals.low(), unit);
        String high = Goals.label(goals.high(), unit);
        List<String> ranges =
                new ArrayList<>(List.of("below " + veryLow, veryLow + " to <" + low, low + " to " + high));
        Cut veryHigh = goals.veryHigh();
        ranges.addAll(
                veryHigh == null
                        ? List.of("above " + high)
                        : List.of(
                                ">" + high + " to " + Goals.label(veryHigh, unit),
                                "above " + Goals.label(veryHigh, unit)));
        return ranges;
    }
}
