package org.glucoscope.meals.response;

import java.time.Instant;
import java.util.List;
import org.glucoscope.meals.response.method.ResponseEvaluation;
import org.glucoscope.meals.response.method.ResponseModels;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyKind;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/**
 * A model of the rise after a meal: the highest glucose within two hours, over the mean of the half hour before.
 *
 * @param unit The unit of glucose.
 * @param subjectCount How many people it was trained on.
 * @param evaluation How well it does on people whom it has not seen.
 */
public record ResponseModel(GlucoseUnit unit, int subjectCount, ResponseEvaluation evaluation) {
    public static final StudyKind<ResponseModel, HeldOutRise, Fitted> KIND =
            new StudyKind<>("response-models", ResponseModel.class, HeldOutRise[].class, Fitted.class);

    /**
     * A meal with its prediction by the model that was trained without its subject.
     *
     * @param subject The subject's id.
     * @param time When it began.
     * @param fold The subject's fold, from 0.
     * @param observed Its rise.
     * @param predicted The prediction.
     * @param low The lower end of the 90 % interval.
     * @param high The upper end.
     */
    public record HeldOutRise(
            String subject, Instant time, int fold, double observed, double predicted, double low, double high) {}

    /** The stored form, with the sensor that was asked for and the intervals of the training subjects' sensors. */
    public record Fitted(ResponseModels models, @Nullable String sensor, List<Integer> intervals) {}

    public static Drawing chart(Study<ResponseModel, HeldOutRise> study) {
        double[] observed = Vectors.of(study.subjects(), HeldOutRise::observed);
        double[] predicted = Vectors.of(study.subjects(), HeldOutRise::predicted);
        ResponseModel model = study.summary();
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                380,
                "Observed against predicted rise",
                "Each meal, predicted by a model that was trained on other people.");
        Plot plot = drawing.plot(
                Axis.covering("Predicted (" + model.unit + ")", observed, predicted),
                Axis.covering("Observed (" + model.unit + ")", observed, predicted));
        plot.dots(predicted, observed, Colours.BLUE, 1.5);
        plot.diagonal();
        drawing.legend(54)
                .dot(Colours.BLUE, "Meal")
                .line(Colours.MUTED, true, "Equality")
                .note("RMSE " + Drawing.number(model.evaluation.score().rmse(), 3) + " " + model.unit);
        return drawing;
    }
}
