package org.glucoscope.meals.response;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glucoscope.meals.response.method.Inputs;
import org.glucoscope.meals.response.method.ResponseEvaluation;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.studies.Source;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyText;

/** The report of a response model. */
final class ResponseReport {
    private ResponseReport() {}

    static StudyText of(Study<ResponseModel, ResponseModel.HeldOutRise> study) {
        ResponseModel model = study.summary();
        ResponseEvaluation scores = model.evaluation();
        Double gain = scores.gainOverRival().low();
        List<Map.Entry<String, ResponseEvaluation.RiseScore>> rows = Stream.concat(
                        Stream.of(
                                Map.entry("All meals", scores.score()),
                                Map.entry("A person's first three meals", scores.firstMeals()),
                                Map.entry("To beat: carbohydrate and a personal offset", scores.carbsAndOffset())),
                        new TreeMap<>(scores.byInputs())
                                .entrySet().stream()
                                        .map(inputs -> Map.entry(known(inputs.getKey()), inputs.getValue())))
                .toList();
        return new StudyText(
                "Meal response model",
                "How well can the rise of glucose after a meal be predicted for a new person, who logs their meals?",
                "On held-out people the RMSE is " + Prose.number(scores.score().rmse()) + " " + model.unit()
                        + ", against " + Prose.number(scores.meanRmse())
                        + " for guessing the mean. It " + (gain != null && gain > 0 ? "beats" : "does not clearly beat")
                        + " carbohydrate with a personal offset, by "
                        + Prose.estimate(scores.gainOverRival()) + ". Its 90 % intervals hold "
                        + Prose.share(scores.score().coverage()) + " of the rises.",
                new Blocks()
                        .table(
                                List.of(
                                        "In " + model.unit(),
                                        "Meals",
                                        "RMSE",
                                        "Correlation",
                                        "Inside the 90 % interval",
                                        "Its mean width"),
                                rows,
                                row -> {
                                    ResponseEvaluation.RiseScore score = row.getValue();
                                    return List.of(
                                            row.getKey(),
                                            String.valueOf(score.n()),
                                            Prose.number(score.rmse()),
                                            Prose.fixed(score.r(), 2),
                                            Prose.share(score.coverage()),
                                            Prose.number(score.meanWidth()));
                                })
                        .figure(ResponseModel.chart(study))
                        .text(
                                "The model knows nothing of insulin, other medicines or exercise. Do not use it to choose a dose."),
                "The rise was the highest sensor glucose within two hours of a meal (the incremental peak of Chkroun et al. 2023), taken over the mean of the half hour before."
                        + " The square root of the rise plus 50 mg/dL was modelled by a linear mixed model of the meal's macronutrients, the time of day, earlier meals and earlier glucose."
                        + " A person's intercept, slopes and scatter were learnt from their earlier meals, and nothing later than the meal entered. The model was scored by"
                        + " five-fold cross-validation over subjects, and the interval of its gain comes from resampling subjects.",
                List.of(Source.CHKROUN));
    }

    private static String known(Inputs inputs) {
        return switch (inputs) {
            case EVERYTHING -> "With all macronutrients and recent readings";
            case CARBS_ONLY -> "With carbohydrate and recent readings";
            case NO_RECENT_READINGS -> "With all macronutrients, planned ahead";
            case CARBS_ONLY_NO_RECENT_READINGS -> "With carbohydrate, planned ahead";
        };
    }
}
