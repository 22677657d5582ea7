package org.glucoscope.metrics.method;

import java.time.LocalDate;
import java.util.Optional;
import java.util.SortedMap;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.glucoscope.warnings.Absences;
import org.jspecify.annotations.Nullable;

/**
 * The consensus and variability metrics of a period.
 *
 * @param sufficiency Whether there is enough data.
 * @param glucose Level and spread.
 * @param ranges Time in ranges.
 * @param risk Indices of risk and control.
 * @param variability How glucose moves.
 * @param episodes Lows and highs; null if the readings are too sparse to show any.
 * @param intervals How far the main metrics may lie from their long-run values; null with too few days.
 */
public record Metrics(
        Sufficiency sufficiency,
        GlucoseMetrics glucose,
        RangeMetrics ranges,
        RiskMetrics risk,
        VariabilityMetrics variability,
        @Nullable EpisodeMetrics episodes,
        @Nullable MetricIntervals intervals) {
    public static final int VERSION = 3;

    static final String ONE_READING = "It needs at least two readings.";
    static final String NO_STEPS = "It needs consecutive readings, at most 45 minutes apart.";

    public static Metrics of(
            Trace trace,
            Zones zones,
            Period period,
            GlucoseUnit unit,
            EpisodeBasis basis,
            boolean withEpisodeItems,
            Absences absent) {
        Readings readings = Readings.of(trace);
        SortedMap<LocalDate, Span> days = new LocalClock(zones).days(trace);
        Grid grid = new Grid(trace, zones);
        RangeMetrics ranges = RangeMetrics.of(readings);
        if (trace.size() < 2) {
            absent.add("glucose.sd", ONE_READING);
            absent.add("glucose.cv", ONE_READING);
        }
        Optional<Episodes> episodes = Episodes.of(trace, () -> grid, basis, unit, withEpisodeItems);
        if (episodes.isEmpty()) {
            absent.add("episodes", NO_STEPS);
        }
        Optional<DayToDay> dayToDay = DayToDay.of(trace, days);
        if (dayToDay.isEmpty()) {
            absent.add("intervals", DayToDay.TOO_FEW);
        }
        return new Metrics(
                Sufficiency.of(trace, readings, days.size(), period),
                GlucoseMetrics.of(readings, unit),
                ranges,
                RiskMetrics.of(trace, days.values(), readings, ranges, grid, absent),
                VariabilityMetrics.of(trace, grid, unit, absent),
                episodes.map(Episodes::consensus).orElse(null),
                dayToDay.map(spread -> MetricIntervals.of(spread, unit)).orElse(null));
    }
}
