package org.glucoscope.glucodensity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Legend;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.SelectedTrace;
import org.jspecify.annotations.Nullable;

/** A subject's quantile functions, and the joint density of glucose and its speed. */
public final class GlucodensityCharts {
    private static final String DENSITY_TITLE = "Glucose against its speed";
    /** Each shade holds this share of the time, together with the darker ones. */
    private static final double[] SHARES = {0.25, 0.5, 0.75, 0.95};

    private static final List<String> SHADES = List.of(Colours.DARK, Colours.BLUE, Colours.MID, Colours.LIGHT);

    private GlucodensityCharts() {}

    public static Drawing quantiles(GlucodensityResult result, @Nullable CohortProfile cohort) {
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                230,
                "Quantiles of glucose, speed and acceleration",
                "For each share of the time, the value that the signal stays at or below.");
        List<GlucodensityResult.QuantileFunction> own =
                List.of(result.glucose(), result.speed(), result.acceleration());
        double[] percent = Vectors.scaled(result.probabilities(), 100);
        for (Signal signal : Signal.values()) {
            double[] curve = own.get(signal.ordinal()).quantiles();
            CohortProfile.SignalSpread band =
                    cohort == null ? null : cohort.signals().get(signal.ordinal());
            Plot plot = drawing.panel(
                    signal.ordinal(),
                    3,
                    Axis.between(0, 100, "Share of time (%)"),
                    Axis.covering(
                            signal.label(result.unit()),
                            curve,
                            band == null ? curve : band.p5(),
                            band == null ? curve : band.p95()));
            if (band != null) {
                plot.band(percent, band.p5(), band.p95(), Colours.LIGHT);
                plot.band(percent, band.p25(), band.p75(), Colours.MID);
            }
            plot.line(percent, curve, cohort == null ? Colours.DARK : Colours.ACCENT, 2);
        }
        if (cohort != null) {
            drawing.legend(54)
                    .line(Colours.ACCENT, false, "This subject")
                    .area(Colours.MID, "Middle half of " + cohort.n() + " cohort members")
                    .area(Colours.LIGHT, "5th to 95th percentile");
        }
        return drawing;
    }

    static Drawing signalDensity(SelectedTrace selected, Signal signal, Smoothing smoothing) {
        DensityResult density = DensityResult.of(selected, List.of(signal), 256, false, smoothing);
        double[] x = density.axes().get(0).values();
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                260,
                "Density of " + signal,
                "How much of the time is spent at each value. The area under the curve is 1.");
        Plot plot = drawing.plot(
                Axis.between(x[0], x[x.length - 1], signal.label(selected.unit())),
                Axis.between(0, 1.08 * Stats.max(density.values()), "Density"));
        plot.band(x, new double[x.length], density.values(), Colours.LIGHT);
        plot.line(x, density.values(), Colours.DARK, 2);
        return drawing;
    }

    /** The heat map of the paper's figure 2, shaded by regions of highest density. */
    public static Drawing density(SelectedTrace selected, Smoothing smoothing) {
        DensityResult density;
        try {
            density = DensityResult.of(selected, List.of(Signal.GLUCOSE, Signal.SPEED), 160, false, smoothing);
        } catch (Refusal refusal) {
            return Drawing.empty(Drawing.WIDE, DENSITY_TITLE, refusal.detail());
        }
        double[] x = density.axes().get(0).values();
        double[] y = density.axes().get(1).values();
        double[] levels = levels(density.values());
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                260,
                DENSITY_TITLE,
                "Where the time is spent, by glucose and by how fast it is rising or falling.");
        Plot plot = drawing.plot(
                Axis.between(x[0], x[x.length - 1], Signal.GLUCOSE.label(selected.unit())),
                Axis.between(y[0], y[y.length - 1], Signal.SPEED.label(selected.unit())));
        double halfX = (x[1] - x[0]) / 2;
        double halfY = (y[1] - y[0]) / 2;
        for (int shade = levels.length - 1; shade >= 0; shade--) {
            for (int row = 0; row < y.length; row++) {
                for (int i = 0, from = 0; i <= x.length; i++) {
                    if (i == x.length || density.values()[i * y.length + row] < levels[shade]) {
                        if (i > from) {
                            plot.cell(
                                    x[from] - halfX,
                                    x[i - 1] + halfX,
                                    y[row] - halfY,
                                    y[row] + halfY,
                                    SHADES.get(shade));
                        }
                        from = i + 1;
                    }
                }
            }
        }
        plot.horizontal(0, Colours.MUTED, true);
        Legend legend = drawing.legend(54).note("Share of time inside:");
        IntStream.range(0, SHARES.length)
                .forEach(shade -> legend.area(SHADES.get(shade), Math.round(100 * SHARES[shade]) + " %"));
        legend.note("Above the dashed line glucose is rising");
        return drawing;
    }

    /** The densities above which each share of the whole lies. */
    private static double[] levels(double[] density) {
        double[] sorted = Stats.sorted(density);
        double total = Stats.sum(sorted);
        return Arrays.stream(SHARES)
                .map(share -> {
                    int at = sorted.length - 1;
                    for (double mass = sorted[at]; mass < share * total; mass += sorted[at]) {
                        at--;
                    }
                    return sorted[at];
                })
                .toArray();
    }
}
