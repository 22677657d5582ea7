package org.glucoscope.metrics.method;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.glucoscope.numerics.Bounds;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * How far a metric of some days may lie from that of all days like them. Days are the unit, weighted by the time that their readings cover, and
 * their deviations are taken to follow a first-order autoregression.
 */
public final class DayToDay {
    public static final String TOO_FEW = "It needs five days with six hours of readings each.";

    private static final int FEWEST_DAYS = 5;
    private static final int FEWEST_MINUTES = 360;

    /** A fortnight says little of how alike neighbouring days are, so that is drawn to a usual value, which counts as so many pairs of days. */
    private static final double USUAL_CORRELATION = 0.25;

    private static final double USUAL_PAIRS = 20;
    private static final double HIGHEST_CORRELATION = 0.8;

    /** However alike the days, no more than each half hour counts as a trial of its own. So a share of 0 has an interval too. */
    private static final double MINUTES_A_TRIAL = 30;

    private record Spread(double standardError, double critical) {}

    private final int[] dates;
    private final List<Readings> days;
    private final double[] weights;
    private final double minutes;

    private DayToDay(SortedMap<LocalDate, Readings> byDate) {
        dates = byDate.keySet().stream()
                .mapToInt(date -> (int) date.toEpochDay())
                .toArray();
        days = List.copyOf(byDate.values());
        minutes = Stats.sum(Vectors.of(days, Readings::minutes));
        weights = Vectors.scaled(Vectors.of(days, Readings::minutes), 1 / minutes);
    }

    /** Nothing with too few days. */
    public static Optional<DayToDay> of(Trace trace, SortedMap<LocalDate, Span> days) {
        SortedMap<LocalDate, Readings> byDate = new TreeMap<>();
        days.forEach((date, span) -> byDate.put(date, Readings.of(trace, span)));
        return byDate.values().stream()
                                .filter(day -> day.minutes() >= FEWEST_MINUTES)
                                .count()
                        < FEWEST_DAYS
                ? Optional.empty()
                : Optional.of(new DayToDay(byDate));
    }

    /** In mg/dL. */
    Bounds mean() {
        double[] means = Vectors.of(days, Readings::mean);
        double mean = Vectors.dot(weights, means);
        return aroundLogarithm(mean, Vectors.scaled(means, 1 / mean));
    }

    /** The logarithm of the CV is linearised in each day's mean and mean squared deviation. */
    Bounds cv() {
        double mean = Vectors.dot(weights, Vectors.of(days, Readings::mean));
        double[] squares = Vectors.of(days, day -> day.mean(glucose -> (glucose - mean) * (glucose - mean)));
        double variance = Vectors.dot(weights, squares);
        if (variance < 1e-12) {
            return new Bounds(0, 0);
        }
        double count = Stats.sum(Vectors.of(days, Readings::count));
        double cv = 100 * Math.sqrt(variance * count / (count - 1)) / mean;
        return aroundLogarithm(
                        cv,
                        Vectors.of(
                                dates.length,
                                d -> squares[d] / (2 * variance) - days.get(d).mean() / mean))
                .map(end -> Math.min(end, Math.max(100, cv)));
    }

    public double average(ToDoubleFunction<Readings> ofDay) {
        return Vectors.dot(weights, Vectors.of(days, ofDay));
    }

    public Bounds percent(ToDoubleFunction<Readings> ofDay) {
        double[] percents = Vectors.of(days, ofDay);
        double percent = Stats.clamp(Vectors.dot(weights, percents), 0, 100);
        Spread spread = spread(percents);
        double trials = spread.standardError() < 1e-9
                ? Double.POSITIVE_INFINITY
                : percent * (100 - percent) / Math.pow(spread.standardError(), 2);
        return Bounds.ofPercent(percent, Math.min(trials, minutes / MINUTES_A_TRIAL), spread.critical());
    }

    private Bounds aroundLogarithm(double value, double[] influences) {
        Spread spread = spread(influences);
        double factor = Math.exp(spread.critical() * spread.standardError());
        return new Bounds(value / factor, value * factor);
    }

    /** Of the weighted mean of one value a day. Days that are alike raise its variance, and also hide some of it from the sample. */
    private Spread spread(double[] values) {
        double mean = Vectors.dot(weights, values);
        double[] parts = Vectors.of(values.length, d -> weights[d] * (values[d] - mean));
        double correlation = correlation(parts);
        double squaredWeights = Vectors.dot(weights, weights);
        double shared = squaredWeights;
        double earlier = 0;
        for (int d = 1; d < dates.length; d++) {
            earlier = (earlier + weights[d - 1]) * Math.pow(correlation, dates[d] - dates[d - 1]);
            shared += 2 * weights[d] * earlier;
        }
        double freedom = (1 / squaredWeights - 1) * (1 - correlation * correlation) / (1 + correlation * correlation);
        return new Spread(
                Math.sqrt(Vectors.dot(parts, parts) / squaredWeights * shared / (1 - shared)),
                new TDistribution(freedom).inverseCumulativeProbability(0.975));
    }

    /** Between neighbouring days, with the sample's bias of about 1 / n taken out. */
    private double correlation(double[] parts) {
        int[] later = Resampling.where(dates.length, d -> d > 0 && dates[d] == dates[d - 1] + 1);
        double squares = Vectors.dot(parts, parts) / parts.length;
        double products = Stats.sum(Vectors.of(later.length, k -> parts[later[k]] * parts[later[k] - 1]));
        return squares < 1e-20
                ? USUAL_CORRELATION
                : Stats.clamp(
                        (products / squares + (double) later.length / parts.length + USUAL_PAIRS * USUAL_CORRELATION)
                                / (later.length + USUAL_PAIRS),
                        0,
                        HIGHEST_CORRELATION);
    }
}
