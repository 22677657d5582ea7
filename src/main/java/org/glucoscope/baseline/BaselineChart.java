package org.glucoscope.baseline;

import static java.util.Objects.requireNonNullElse;

import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Curve;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Trace;

/** The trace with its baseline. */
public final class BaselineChart {
    private BaselineChart() {}

    /** The result must have one point for each reading of the selection. */
    public static Drawing of(SelectedTrace selected, BaselineResult baseline) {
        Trace trace = selected.trace();
        GlucoseUnit unit = selected.unit();
        Curve glucose = Curve.along(trace, i -> (double) trace.time(i), i -> unit.fromMgDl(trace.value(i)));
        Curve level = Curve.along(
                trace,
                i -> (double) trace.time(i),
                i -> requireNonNullElse(baseline.points().get(i).value(), Double.NaN));
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                250,
                "Glucose and its baseline",
                "Every reading in " + unit + ", with the rolling baseline where there is one.");
        Plot plot = drawing.plot(
                Axis.time(trace.time(0), trace.time(trace.size() - 1), selected.zone()),
                Axis.covering("Glucose (" + unit + ")", glucose.ys()));
        plot.line(glucose.xs(), glucose.ys(), Colours.BLUE, 0.8);
        plot.line(level.xs(), level.ys(), Colours.ACCENT, 2.4);
        drawing.legend(54)
                .line(Colours.BLUE, false, "Glucose (thin)")
                .line(Colours.ACCENT, false, "Baseline (thick)")
                .note("Days in " + selected.zoneName());
        return drawing;
    }
}
