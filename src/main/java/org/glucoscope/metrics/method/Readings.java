package org.glucoscope.metrics.method;

import java.util.function.DoubleUnaryOperator;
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
    /** The part of those minutes that was recorded in mmol/L. */
    private final double[] mmolMinutesAt;

    private final double minutes;

    public Readings(Trace trace, int[] indices) {
        this.trace = trace;
        this.indices = indices;
        Levels ranked = Levels.of(Vectors.of(indices.length, i -> trace.value(indices[i])));
        levels = ranked.values();
        minutesAt = new double[levels.length];
        mmolMinutesAt = new double[levels.length];
        for (int i = 0; i < indices.length; i++) {
            int weight = trace.weight(indices[i]);
            minutesAt[ranked.ranks()[i]] += weight;
            if (trace.has(indices[i], Flags.MMOL)) {
                mmolMinutesAt[ranked.ranks()[i]] += weight;
            }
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
        return 100 * minutesBelow(cut) / minutes;
    }

    public double percentAbove(Cut cut) {
        return 100 * minutesAbove(cut) / minutes;
    }

    /** Both cuts are inside the range. */
    public double percentWithin(Cut low, Cut high) {
        return 100 * (minutes - minutesBelow(low) - minutesAbove(high)) / minutes;
    }

    public double percentClipped() {
        double clipped = 0;
        for (int index : indices) {
            clipped += trace.has(index, Flags.LOW | Flags.HIGH) ? trace.weight(index) : 0;
        }
        return 100 * clipped / minutes;
    }

    private double minutesBelow(Cut cut) {
        double sum = 0;
        for (int i = 0; i < levels.length; i++) {
            sum += minutesOf(i, cut.isAbove(levels[i], false), cut.isAbove(levels[i], true));
        }
        return sum;
    }

    private double minutesAbove(Cut cut) {
        double sum = 0;
        for (int i = 0; i < levels.length; i++) {
            sum += minutesOf(i, cut.isBelow(levels[i], false), cut.isBelow(levels[i], true));
        }
        return sum;
    }

    private double minutesOf(int level, boolean inMgDl, boolean inMmol) {
        return (inMgDl ? minutesAt[level] - mmolMinutesAt[level] : 0) + (inMmol ? mmolMinutesAt[level] : 0);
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
