package org.glucoscope.metrics;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import org.glucoscope.metrics.method.Cut;
import org.glucoscope.metrics.method.DayToDay;
import org.glucoscope.metrics.method.Readings;
import org.glucoscope.numerics.Bounds;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * How time in range, 70 to 180 mg/dL, has changed. With from, the period is set against the one of the same length before it.
 * Without, the latest 14 days are set against the 14 before.
 *
 * @param points The change, in percentage points.
 * @param interval Its 95 % interval. One that holds 0 may be no more than variation from day to day.
 */
public record RangeChange(double points, Bounds interval) {
    private static final int DAYS = 14;

    /** Null unless both periods have enough days. */
    public static @Nullable RangeChange of(SelectedTrace selected, MetricsResult.@Nullable PreviousPeriod previous) {
        if (selected.selection().from() == null) {
            return ofLatestDays(selected);
        }
        return previous == null || previous.changeIntervals() == null
                ? null
                : new RangeChange(
                        requireNonNull(previous.change().get("inRange")),
                        previous.changeIntervals().inRange());
    }

    private static @Nullable RangeChange ofLatestDays(SelectedTrace selected) {
        SortedMap<LocalDate, Span> days = selected.clock().days(selected.trace());
        LocalDate start = days.lastKey().minusDays(DAYS - 1);
        DayToDay before = DayToDay.of(selected.trace(), days.subMap(start.minusDays(DAYS), start))
                .orElse(null);
        DayToDay now = before == null
                ? null
                : DayToDay.of(selected.trace(), days.tailMap(start)).orElse(null);
        if (before == null || now == null) {
            return null;
        }
        ToDoubleFunction<Readings> inRange = day -> day.percentWithin(Cut.LOW, Cut.HIGH);
        return new RangeChange(
                now.average(inRange) - before.average(inRange),
                Bounds.ofDifference(
                        now.average(inRange), now.percent(inRange), before.average(inRange), before.percent(inRange)));
    }
}
