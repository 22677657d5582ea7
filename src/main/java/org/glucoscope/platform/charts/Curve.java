package org.glucoscope.platform.charts;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/** Values along a trace as points to plot, with a NaN in each gap. */
public record Curve(double[] xs, double[] ys) {
    public static Curve along(Trace trace, IntToDoubleFunction x, IntToDoubleFunction y) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (Span segment : trace.segments()) {
            for (int i = segment.from(); i < segment.to(); i++) {
                xs.add(x.applyAsDouble(i));
                ys.add(y.applyAsDouble(i));
            }
            xs.add(Double.NaN);
            ys.add(Double.NaN);
        }
        return new Curve(xs.build().toArray(), ys.build().toArray());
    }
}
