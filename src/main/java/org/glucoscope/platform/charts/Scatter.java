package org.glucoscope.platform.charts;

/** A chart that several kinds of model share. */
public final class Scatter {
    private Scatter() {}

    /** What was observed against what a model predicted without having seen it. {@code each} is what one dot stands for. */
    public static Drawing heldOut(String quantity, String each, double[] observed, double[] predicted) {
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                340,
                "Observed against predicted " + quantity,
                "Each " + each + ", predicted by a model that was trained on other people.");
        Plot plot = drawing.plot(
                Axis.covering("Predicted", observed, predicted), Axis.covering("Observed", observed, predicted));
        plot.dots(predicted, observed, Colours.BLUE, observed.length > 300 ? 1.5 : 3);
        plot.diagonal();
        drawing.legend(54).dot(Colours.BLUE, "A held-out " + each).line(Colours.MUTED, true, "Equality");
        return drawing;
    }
}
