package org.glucoscope.meals.trial;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.glucoscope.meals.trial.method.Contrast;
import org.glucoscope.meals.trial.method.Visit;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.platform.charts.Shape;

/** A trial's contrasts, and its mean curves. */
public final class TrialCharts {
    private static final int LONGEST_NAME = 24;

    private TrialCharts() {}

    public static Drawing forest(Trial trial) {
        List<Contrast> upwards = new ArrayList<>(trial.fit().contrasts());
        Collections.reverse(upwards);
        double height = 34.0 * upwards.size();
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                height + 92,
                "Each treatment less " + shortened(trial.control()),
                "The difference from the control, with its 95 % interval.");
        Plot plot = new Plot(
                        drawing,
                        160,
                        30,
                        390,
                        height,
                        Axis.covering(
                                "Difference in " + trial.response().label(trial.unit()),
                                Vectors.of(upwards, Contrast::low),
                                Vectors.of(upwards, Contrast::high),
                                new double[] {0}),
                        Axis.categories(
                                "",
                                upwards.stream()
                                        .map(contrast -> shortened(contrast.treatment()))
                                        .toList()))
                .withAxes();
        plot.segment(0, -0.5, 0, upwards.size() - 0.5, Colours.MUTED, 1.2, true);
        for (int row = 0; row < upwards.size(); row++) {
            Contrast contrast = upwards.get(row);
            plot.segment(contrast.low(), row, contrast.high(), row, Colours.BLUE, 2.5, false);
            plot.dots(new double[] {contrast.estimate()}, new double[] {row}, Colours.DARK, 4.5);
            drawing.label(
                    Drawing.WIDE,
                    plot.y(row) + 4,
                    Drawing.number(contrast.estimate(), 3) + " (" + Drawing.number(contrast.low(), 3) + " to "
                            + Drawing.number(contrast.high(), 3) + ")",
                    12,
                    Shape.Anchor.END,
                    Colours.INK,
                    false);
        }
        drawing.legend(160)
                .dot(Colours.DARK, "Estimate")
                .line(Colours.BLUE, false, "95 % interval")
                .line(Colours.MUTED, true, "No difference");
        return drawing;
    }

    public static Drawing curves(Trial trial) {
        List<double[]> curves = trial.treatments().stream()
                .map(mean -> Vectors.of(mean.curve(), point -> requireNonNull(point.estimate())))
                .toList();
        List<Estimate> control = trial.treatments().get(0).curve();
        double[] lows = Vectors.of(control, point -> requireNonNull(point.low()));
        double[] highs = Vectors.of(control, point -> requireNonNull(point.high()));
        double[] minutes = Vectors.of(Visit.POINTS, step -> step * Visit.STEP_MINUTES);
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                320,
                "Mean response to each treatment",
                "The mean rise of glucose over the baseline in the two hours after a meal.");
        Plot plot = new Plot(
                        drawing,
                        54,
                        30,
                        510,
                        248,
                        Axis.between(0, 120, "Minutes from the meal"),
                        Axis.covering(
                                "Rise (" + trial.unit() + ")",
                                Vectors.concat(curves.toArray(double[][]::new)),
                                lows,
                                highs))
                .withAxes();
        plot.band(minutes, lows, highs, Colours.LIGHT);
        for (int i = 0; i < curves.size(); i++) {
            String colour = Colours.ofSeries(i);
            boolean dashed = Colours.isDashed(i);
            plot.line(minutes, curves.get(i), colour, 2, dashed);
            drawing.legend(580, 42 + 19 * i)
                    .line(colour, dashed, shortened(trial.treatments().get(i).treatment()));
        }
        drawing.legend(580, 42 + 19 * curves.size()).area(Colours.LIGHT, "95 % interval of the control");
        return drawing;
    }

    private static String shortened(String name) {
        return Drawing.shortened(name, LONGEST_NAME);
    }
}
