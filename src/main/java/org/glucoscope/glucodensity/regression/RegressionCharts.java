package org.glucoscope.glucodensity.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.platform.charts.Shape;
import org.jspecify.annotations.Nullable;

/** The ladder, and a model's surfaces. */
final class RegressionCharts {
    private static final double ROW = 200;
    private static final List<String> RUNGS =
            List.of("1 Covariates", "2 With classic metrics", "3 With glucose", "4 And speed", "5 And acceleration");

    private RegressionCharts() {}

    static Drawing ladder(Ladder ladder) {
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                50 + ROW * ladder.outcomes().size(),
                "What each rung explains, in sample and on held-out subjects",
                "Adjusted and cross-validated R² of the five models for each outcome.");
        double[] at = Vectors.grid(0, 4, 5);
        for (int i = 0; i < ladder.outcomes().size(); i++) {
            Ladder.OutcomeLadder outcome = ladder.outcomes().get(i);
            List<Ladder.Rung> rungs = outcome.rungs();
            double[] adjusted = Vectors.of(rungs, rung -> rung.fit().adjustedR2());
            double[] heldOut = Vectors.of(rungs, rung -> rung.crossValidation().r2());
            Function<Function<Estimate, @Nullable Double>, double[]> end = side -> Vectors.of(
                    rungs,
                    rung -> heldOut[0]
                            + Optional.ofNullable(rung.gainOverCovariates())
                                    .map(side)
                                    .orElse(0.0));
            double[] low = end.apply(Estimate::low);
            double[] high = end.apply(Estimate::high);
            drawing.label(
                    54,
                    40 + ROW * i,
                    outcome.outcome() + " (n = " + rungs.get(0).fit().n() + ")",
                    12,
                    Shape.Anchor.START,
                    Colours.INK,
                    true);
            double[] rival = Vectors.of(
                    Stream.ofNullable(outcome.meanAndSd()).toList(),
                    rung -> rung.crossValidation().r2());
            Plot plot = new Plot(
                            drawing,
                            54,
                            48 + ROW * i,
                            690,
                            ROW - 48,
                            Axis.categories("", RUNGS),
                            Axis.covering("R²", adjusted, heldOut, low, high, rival, new double[] {0}))
                    .withAxes();
            plot.horizontal(heldOut[0], Colours.MUTED, true);
            Arrays.stream(rival).forEach(r2 -> plot.horizontal(r2, Colours.IN_RANGE, false));
            IntStream.range(1, at.length).forEach(k -> plot.segment(k, low[k], k, high[k], Colours.MID, 6, false));
            plot.line(at, adjusted, Colours.ACCENT, 1.5, true);
            plot.line(at, heldOut, Colours.DARK, 2);
            plot.dots(at, heldOut, Colours.DARK, 4);
        }
        drawing.legend(54)
                .line(Colours.ACCENT, true, "Adjusted, in sample")
                .line(Colours.DARK, false, "Cross-validated")
                .area(Colours.MID, "95 % interval of the gain over rung 1")
                .line(Colours.MUTED, true, "Rung 1")
                .line(Colours.IN_RANGE, false, "Mean and SD");
        return drawing;
    }

    static Drawing surfaces(Surfaces model) {
        String title = "Surfaces F, whose mean along a subject's curve is added to " + model.outcome();
        if (model.surfaces().isEmpty()) {
            return Drawing.empty(Drawing.WIDE, title, "The model has no signals.");
        }
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                320,
                title,
                "The fitted surface of each signal by probability and quantile, relative to the median subject.");
        double largest = 1e-12;
        for (Surfaces.Surface surface : model.surfaces()) {
            for (int row = 0; row < surface.values().length; row++) {
                for (int column = 0; column < surface.levels().length; column++) {
                    largest = Math.max(
                            largest, surface.hasData(row, column) ? Math.abs(surface.values()[row][column]) : 0);
                }
            }
        }
        for (int i = 0; i < model.surfaces().size(); i++) {
            Surfaces.Surface surface = model.surfaces().get(i);
            double[] u = surface.levels();
            draw(
                    drawing.panel(
                            i,
                            model.surfaces().size(),
                            Axis.between(0, 1, "Probability"),
                            Axis.between(u[0], u[u.length - 1], surface.signal() + " (" + surface.unit() + ")")),
                    surface,
                    largest);
        }
        drawing.legend(54)
                .area(Colours.diverging(-1), "F = " + Drawing.number(-largest, 2))
                .area(Colours.diverging(1), "F = " + Drawing.number(largest, 2))
                .line(Colours.INK, false, "Median subject")
                .line(Colours.MUTED, true, "Range of the data; faded beyond");
        return drawing;
    }

    private static void draw(Plot plot, Surfaces.Surface surface, double largest) {
        double[] p = surface.probabilities();
        double[] u = surface.levels();
        for (int row = 0; row < p.length; row++) {
            for (int column = 0; column < u.length; column++) {
                String colour = Colours.diverging(surface.values()[row][column] / largest);
                plot.cell(
                        p[row] - (p[1] - p[0]) / 2,
                        p[row] + (p[1] - p[0]) / 2,
                        u[column] - (u[1] - u[0]) / 2,
                        u[column] + (u[1] - u[0]) / 2,
                        surface.hasData(row, column) ? colour : Colours.mix(colour, "#f2f2f2", 0.88));
            }
        }
        plot.line(p, surface.median(), Colours.INK, 1.5);
        plot.line(p, surface.lowest(), Colours.MUTED, 1, true);
        plot.line(p, surface.highest(), Colours.MUTED, 1, true);
    }
}
