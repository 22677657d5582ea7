package org.glucoscope.meals.response;

import java.time.Instant;
import java.util.List;
import org.glucoscope.meals.response.method.ResponseEvaluation;
import org.glucoscope.meals.response.method.ResponseModels;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Scatter;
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
        return Scatter.heldOut(
                "rise (" + study.summary().unit + ")",
                "meal",
                Vectors.of(study.subjects(), HeldOutRise::observed),
                Vectors.of(study.subjects(), HeldOutRise::predicted));
    }
}
