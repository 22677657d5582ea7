package org.glucoscope.baseline.method;

import java.util.Arrays;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/**
 * The continuous glucose baseline (24 h-CGB) of Chkroun et al., "Defining a Continuous Glucose Baseline to assess the
 * impact of nutritional interventions", section 2.3: a percentile of the readings in the window that ends at each time.
 */
public final class Baseline {
    public static final int VERSION = 2;

    /** Why there is no baseline at a time. */
    public enum MissingContext {
        /** The wear period is younger than the window. */
        WARM_UP,
        /** Too much of the window has no readings. */
        TOO_FEW_READINGS
    }

    private final Trace trace;
    private final BaselineParameters parameters;
    private final long[] wearStarts;

    public Baseline(Trace trace, BaselineParameters parameters) {
        this.trace = trace;
        this.parameters = parameters;
        wearStarts = trace.wearPeriods().stream()
                .mapToLong(wear -> trace.time(wear.from()))
                .toArray();
    }

    /** The baseline at every reading; NaN where there is none. */
    public double[] atReadings() {
        double[] baseline = new double[trace.size()];
        SlidingQuantile window = new SlidingQuantile(trace);
        long length = parameters.windowSeconds();
        double tooFew = parameters.tooFewMinutes();
        double probability = parameters.percentile() / 100;
        int wear = 0;
        for (int i = 0; i < baseline.length; i++) {
            long now = trace.time(i);
            if (wear + 1 < wearStarts.length && wearStarts[wear + 1] == now) {
                wear++;
            }
            window.takeNext();
            window.dropUpTo(now - length);
            baseline[i] = now - wearStarts[wear] >= length && window.minutes() > tooFew
                    ? window.quantile(probability)
                    : Double.NaN;
        }
        return baseline;
    }

    /** The baseline at any instant; NaN if there is none. */
    public double at(long epochSecond) {
        if (missingAt(epochSecond) == MissingContext.WARM_UP) {
            return Double.NaN;
        }
        Span span = new Span(
                trace.indexFrom(epochSecond - parameters.windowSeconds() + 1), trace.indexFrom(epochSecond + 1));
        SlidingQuantile window = new SlidingQuantile(trace, span);
        for (int i = 0; i < span.size(); i++) {
            window.takeNext();
        }
        return window.minutes() > parameters.tooFewMinutes()
                ? window.quantile(parameters.percentile() / 100)
                : Double.NaN;
    }

    /** The reason that applies if there is no baseline at this time. */
    public MissingContext missingAt(long epochSecond) {
        int found = Arrays.binarySearch(wearStarts, epochSecond);
        int wear = found >= 0 ? found : -found - 2;
        return wear < 0 || epochSecond - wearStarts[wear] < parameters.windowSeconds()
                ? MissingContext.WARM_UP
                : MissingContext.TOO_FEW_READINGS;
    }
}
