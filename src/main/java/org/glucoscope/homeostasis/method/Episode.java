package org.glucoscope.homeostasis.method;

import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/**
 * The raw readings of one peak or trough.
 *
 * @param span Where they lie in their trace.
 * @param minutes Their times, from the first.
 * @param glucose Their values, in mmol/L.
 * @param multimodal Whether the curve, smoothed a third as much, has a second top of at least half the threshold.
 * @param clipped Whether any was beyond the sensor's range.
 */
public record Episode(
        EpisodeKind kind,
        Span span,
        double[] minutes,
        double[] glucose,
        int intervalMinutes,
        boolean multimodal,
        boolean clipped) {
    /** The paper's set point: the lowest reading of a peak, or the highest of a trough. */
    public double setPoint() {
        double extreme = glucose[0];
        for (double value : glucose) {
            extreme = kind == EpisodeKind.PEAK ? Math.min(extreme, value) : Math.max(extreme, value);
        }
        return extreme;
    }

    /** The index in the trace of a peak's highest reading, or a trough's lowest. */
    int top() {
        return span.from() + Vectors.argMax(Vectors.scaled(glucose, kind.sign()));
    }

    /** The same episode with other readings of its trace. */
    Episode over(Trace trace, Span other) {
        return new Episode(
                kind,
                other,
                Vectors.of(other.size(), i -> trace.minutesBetween(other.from(), other.from() + i)),
                GlucoseUnit.MMOL_L.fromMgDl(trace.slice(other).values()),
                intervalMinutes,
                multimodal,
                clipped);
    }

    public double duration() {
        return minutes[minutes.length - 1];
    }

    /** The paper's E (equation 4) of a model's glucose at the reading times. */
    public double error(double[] modelled) {
        double setPoint = setPoint();
        double residuals = 0;
        double excesses = 0;
        for (int i = 0; i < glucose.length; i++) {
            residuals += (glucose[i] - modelled[i]) * (glucose[i] - modelled[i]);
            excesses += (glucose[i] - setPoint) * (glucose[i] - setPoint);
        }
        return residuals / excesses;
    }
}
