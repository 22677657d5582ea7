package org.glucoscope.metrics.method;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.glucoscope.numerics.Bounds;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/**
 * 95 % intervals that allow for variation from day to day. They do not allow for a sensor's own bias.
 *
 * @param mean Of mean glucose.
 * @param gmi Of the GMI, in percent.
 * @param cv Of the CV.
 * @param below54 Of the time below 54 mg/dL.
 * @param below70 Below 70.
 * @param inRange From 70 to 180.
 * @param inTightRange From 70 to 140.
 * @param above140 Above 140.
 * @param above180 Above 180.
 * @param above250 Above 250.
 */
public record MetricIntervals(
        Bounds mean,
        Bounds gmi,
        Bounds cv,
        Bounds below54,
        Bounds below70,
        Bounds inRange,
        Bounds inTightRange,
        Bounds above140,
        Bounds above180,
        Bounds above250) {
    public static MetricIntervals of(DayToDay days, GlucoseUnit unit) {
        Bounds mean = days.mean();
        return new MetricIntervals(
                mean.map(unit::fromMgDl),
                mean.map(GlucoseMetrics::gmi),
                days.cv(),
                days.percent(day -> day.percentBelow(Cut.VERY_LOW)),
                days.percent(day -> day.percentBelow(Cut.LOW)),
                days.percent(day -> day.percentWithin(Cut.LOW, Cut.HIGH)),
                days.percent(day -> day.percentWithin(Cut.LOW, Cut.TIGHT_HIGH)),
                days.percent(day -> day.percentAbove(Cut.TIGHT_HIGH)),
                days.percent(day -> day.percentAbove(Cut.HIGH)),
                days.percent(day -> day.percentAbove(Cut.VERY_HIGH)));
    }

    /** Those of one period less another; null unless both have their own. */
    public static @Nullable MetricIntervals ofChange(Metrics now, Metrics then) {
        MetricIntervals after = now.intervals();
        MetricIntervals before = then.intervals();
        if (after == null || before == null) {
            return null;
        }
        BiFunction<Function<MetricIntervals, Bounds>, ToDoubleFunction<Metrics>, Bounds> change =
                (bounds, value) -> Bounds.ofDifference(
                        value.applyAsDouble(now), bounds.apply(after), value.applyAsDouble(then), bounds.apply(before));
        return new MetricIntervals(
                change.apply(MetricIntervals::mean, of -> of.glucose().mean()),
                change.apply(MetricIntervals::gmi, of -> of.glucose().gmi()),
                change.apply(
                        MetricIntervals::cv, of -> requireNonNull(of.glucose().cv())),
                change.apply(MetricIntervals::below54, of -> of.ranges().below54()),
                change.apply(MetricIntervals::below70, of -> of.ranges().below70()),
                change.apply(MetricIntervals::inRange, of -> of.ranges().inRange()),
                change.apply(MetricIntervals::inTightRange, of -> of.ranges().inTightRange()),
                change.apply(MetricIntervals::above140, of -> of.ranges().above140()),
                change.apply(MetricIntervals::above180, of -> of.ranges().above180()),
                change.apply(MetricIntervals::above250, of -> of.ranges().above250()));
    }
}
