package org.glucoscope.glucodensity.method;

import java.util.Arrays;
import java.util.List;
import org.glucoscope.numerics.SmoothingSpline;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Trace;

/**
 * Glucose, speed and acceleration at the reading times, from a cubic smoothing spline on each segment (Matabuena et al.,
 * "Glucodensity Functional Profiles Outperform Traditional Continuous Glucose Monitoring Metrics", section 2.2).
 *
 * @param values One array for each {@link Signal}.
 * @param weights The minutes that each reading stands for.
 */
public record Signals(double[][] values, double[] weights, double bandwidthMinutes) {
    private static final double NARROWEST_MINUTES = 1;
    private static final double WIDEST_MINUTES = 60;
    private static final int GCV_CANDIDATES = 49;

    private record Segment(double[] minutes, double[] glucose, double[] weights) {
        SmoothingSpline smooth(double bandwidth) {
            return new SmoothingSpline(minutes, glucose, weights, Math.pow(bandwidth, 4));
        }
    }

    public static Signals of(Trace trace, Smoothing smoothing) {
        List<Segment> segments = trace.segments().stream()
                .filter(span -> span.size() >= smoothing.fewestSegmentReadings()
                        && trace.minutesBetween(span.from(), span.last()) >= smoothing.shortestSegmentMinutes())
                .map(span -> new Segment(
                        Vectors.of(span.size(), i -> trace.minutesBetween(span.from(), span.from() + i)),
                        Vectors.of(span.size(), i -> trace.value(span.from() + i)),
                        Vectors.of(span.size(), i -> trace.weight(span.from() + i))))
                .toList();
        if (segments.isEmpty()) {
            throw Refusal.insufficient(
                    "Glucodensity needs at least " + smoothing.shortestSegmentMinutes() + " minutes and "
                            + smoothing.fewestSegmentReadings() + " readings without a gap of more than 45 minutes.");
        }
        double bandwidth = smoothing.bandwidthMinutes() == null ? byGcv(segments) : smoothing.bandwidthMinutes();
        double[][] columns = new double[4]
                [segments.stream().mapToInt(segment -> segment.minutes().length).sum()];
        int at = 0;
        for (Segment segment : segments) {
            SmoothingSpline spline = segment.smooth(bandwidth);
            double[][] own = {spline.values(), spline.firstDerivatives(), spline.secondDerivatives(), segment.weights()
            };
            for (int column = 0; column < own.length; column++) {
                System.arraycopy(own[column], 0, columns[column], at, own[column].length);
            }
            at += segment.minutes().length;
        }
        return new Signals(Arrays.copyOf(columns, 3), columns[3], bandwidth);
    }

    public double[] get(Signal signal) {
        return values[signal.ordinal()];
    }

    /** One bandwidth for all segments, from a grid in its logarithm: the score is too flat to be worth more. */
    private static double byGcv(List<Segment> segments) {
        double[] candidates = Arrays.stream(
                        Vectors.grid(Math.log(NARROWEST_MINUTES), Math.log(WIDEST_MINUTES), GCV_CANDIDATES))
                .map(Math::exp)
                .toArray();
        double[] scores = Arrays.stream(candidates)
                .map(bandwidth -> gcv(segments, bandwidth))
                .toArray();
        return candidates[Vectors.argMin(scores)];
    }

    private static double gcv(List<Segment> segments, double bandwidth) {
        double squares = 0;
        double residualFreedom = 0;
        for (Segment segment : segments) {
            SmoothingSpline spline = segment.smooth(bandwidth);
            for (int i = 0; i < segment.glucose().length; i++) {
                squares += segment.weights()[i] * Math.pow(segment.glucose()[i] - spline.values()[i], 2);
            }
            residualFreedom += segment.glucose().length - spline.degreesOfFreedom();
        }
        return squares / (residualFreedom * residualFreedom);
    }
}
