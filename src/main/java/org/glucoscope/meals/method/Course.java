package org.glucoscope.meals.method;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Trace;

/** Glucose over a stretch of time, as the straight lines between some points. The first is at minute 0. */
public record Course(double[] minutes, double[] values) {
    /** The readings between two times, with interpolated ends. The trace must cover them. */
    public static Course of(Trace trace, long from, long to) {
        long[] times = LongStream.concat(
                        LongStream.concat(
                                LongStream.of(from),
                                IntStream.range(trace.indexFrom(from + 1), trace.indexFrom(to))
                                        .mapToLong(trace::time)),
                        LongStream.of(to))
                .toArray();
        return new Course(
                Vectors.of(times.length, i -> (double) (times[i] - from) / 60),
                Vectors.of(times.length, i -> trace.valueAt(times[i])));
    }

    public static Course atSteps(double stepMinutes, double[] values) {
        return new Course(Vectors.of(values.length, i -> i * stepMinutes), values);
    }

    /** The time-weighted mean over the half hour before a time; NaN unless the trace covers it. */
    public static double meanBefore(Trace trace, long time) {
        return trace.covers(time - 1800, time) ? of(trace, time - 1800, time).areaAboveZero(0, 30) / 30 : Double.NaN;
    }

    public Course minus(double level) {
        return new Course(minutes, Vectors.of(values.length, i -> values[i] - level));
    }

    public double at(double minute) {
        int next = 1;
        while (next < minutes.length - 1 && minutes[next] < minute) {
            next++;
        }
        return values[next - 1]
                + (minute - minutes[next - 1])
                        / (minutes[next] - minutes[next - 1])
                        * (values[next] - values[next - 1]);
    }

    public double peak() {
        return Stats.max(values);
    }

    public double minutesToPeak() {
        return minutes[Vectors.argMax(values)];
    }

    /** The area of the positive part between two minutes. A line that crosses zero counts up to the crossing. */
    public double areaAboveZero(double from, double to) {
        double area = 0;
        for (int i = 1; i < minutes.length; i++) {
            double left = Math.max(from, minutes[i - 1]);
            double right = Math.min(to, minutes[i]);
            if (right > left) {
                double high = Math.max(at(left), at(right));
                double low = Math.min(at(left), at(right));
                area += (right - left) * (low >= 0 ? (high + low) / 2 : high > 0 ? high * high / (high - low) / 2 : 0);
            }
        }
        return area;
    }

    /** The minute at which the curve first falls to a level, going from its peak forwards (1) or backwards (-1); NaN if it never does. */
    public double crossing(double level, int direction) {
        int top = Vectors.argMax(values);
        for (int i = top; values[top] > level && i + direction >= 0 && i + direction < values.length; i += direction) {
            int next = i + direction;
            if (values[next] <= level) {
                return minutes[i] + (values[i] - level) / (values[i] - values[next]) * (minutes[next] - minutes[i]);
            }
        }
        return Double.NaN;
    }
}
