package org.glucoscope.baseline;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Curve;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Legend;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.trace.Trace;

/** The trace with its baseline. */
public final class BaselineChart {
    private BaselineChart() {}

    /** The result must have one point for each reading of the selection. */
    public static Drawing of(SelectedTrace selected, BaselineResult baseline) {
        return of(selected, baseline, List.of());
    }

    /** With the value at each breakfast, which stands for the fasting one. */
    static Drawing of(SelectedTrace selected, BaselineResult baseline, List<Meal> meals) {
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
        double[] breakfasts = meals.stream()
                .filter(meal -> meal.type() == MealType.BREAKFAST)
                .mapToDouble(meal -> (double) meal.time().getEpochSecond())
                .toArray();
        plot.dots(
                breakfasts,
                Vectors.of(breakfasts.length, i -> unit.fromMgDl(trace.valueAt((long) breakfasts[i]))),
                Colours.INK,
                3.5);
        Legend legend = drawing.legend(54)
                .line(Colours.BLUE, false, "Glucose (thin)")
                .line(Colours.ACCENT, false, "Baseline (thick)");
        (breakfasts.length == 0 ? legend : legend.dot(Colours.INK, "At breakfast"))
                .note("Days in " + selected.zoneName());
        return drawing;
    }
}
