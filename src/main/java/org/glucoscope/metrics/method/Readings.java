package org.glucoscope.metrics.method;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Levels;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/** Some of a trace's readings, each weighted by the time that it stands for. */
public final class Readings {
    private final Trace trace;
    private final int[] indices;
    private final double[] levels;
    private final double[] minutesAt;
    private final double minutes;

    public Readings(Trace trace, int[] indices) {
        this.trace = trace;
        this.indices = indices;
        Levels ranked = Levels.of(Vectors.of(indices.length, i -> trace.value(indices[i])));
        levels = ranked.values();
        minutesAt = new double[levels.length];
        for (int i = 0; i < indices.length; i++) {
            minutesAt[ranked.ranks()[i]] += trace.weight(indices[i]);
        }
        minutes = Stats.sum(minutesAt);
    }

    public static Readings of(Trace trace, Span span) {
        return new Readings(trace, IntStream.range(span.from(), span.to()).toArray());
    }

    public static Readings of(Trace trace) {
        return of(trace, new Span(0, trace.size()));
    }

    public int count() {
        return indices.length;
    }

    public double minutes() {
        return minutes;
    }

    public double min() {
        return levels[0];
    }

    public double max() {
        return levels[levels.length - 1];
    }

    public double mean() {
        return mean(glucose -> glucose);
    }

    /** The mean of a function of glucose, which is evaluated once for each distinct value. */
    public double mean(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < levels.length; i++) {
            sum += minutesAt[i] / minutes * function.applyAsDouble(levels[i]);
        }
        return sum;
    }

    /** The sample SD; NaN for one reading. */
    public double sd() {
        double mean = mean();
        return count() < 2
                ? Double.NaN
                : Math.sqrt(mean(glucose -> (glucose - mean) * (glucose - mean)) * count() / (count() - 1));
    }

    public double quantile(double probability) {
        return quantile(levels, minutesAt, probability);
    }

    public double medianAbsoluteDeviation() {
        double median = quantile(0.5);
        Levels deviations = Levels.of(Vectors.of(levels.length, i -> Math.abs(levels[i] - median)));
        double[] weights = new double[deviations.values().length];
        for (int i = 0; i < levels.length; i++) {
            weights[deviations.ranks()[i]] += minutesAt[i];
        }
        return quantile(deviations.values(), weights, 0.5);
    }

    public double percentBelow(Cut cut) {
        return percent(i -> cut.isAbove(trace.value(i), trace.has(i, Flags.MMOL)));
    }

    public double percentAbove(Cut cut) {
        return percent(i -> cut.isBelow(trace.value(i), trace.has(i, Flags.MMOL)));
    }

    /** Both cuts are inside the range. */
    public double percentWithin(Cut low, Cut high) {
        return percent(i -> !low.isAbove(trace.value(i), trace.has(i, Flags.MMOL))
                && !high.isBelow(trace.value(i), trace.has(i, Flags.MMOL)));
    }

    public double percentClipped() {
        return percent(i -> trace.has(i, Flags.LOW | Flags.HIGH));
    }

    private double percent(IntPredicate test) {
        double passing = 0;
        for (int index : indices) {
            passing += test.test(index) ? trace.weight(index) : 0;
        }
        return 100 * passing / minutes;
    }

    /** Type 7. Where intervals differ, a reading counts once for each of its minutes. */
    private double quantile(double[] values, double[] weights, double probability) {
        double unit = trace.hasOneInterval() ? trace.intervalMinutes() : 1;
        double rank = probability * (minutes / unit - 1);
        double position = Math.floor(rank) * unit;
        int level = 0;
        double through = weights[0];
        while (through <= position) {
            through += weights[++level];
        }
        return position + unit < through || level + 1 == values.length
                ? values[level]
                : values[level] + (rank - Math.floor(rank)) * (values[level + 1] - values[level]);
    }
}
