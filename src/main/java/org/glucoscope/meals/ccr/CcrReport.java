package org.glucoscope.meals.ccr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.glucoscope.meals.ccr.method.Accuracy;
import org.glucoscope.meals.ccr.method.CcrEvaluation;
import org.glucoscope.meals.ccr.method.OffMenu;
import org.glucoscope.meals.ccr.method.Preset;
import org.glucoscope.meals.ccr.method.Recipe;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.platform.reports.Report;
import org.glucoscope.studies.Source;
import org.glucoscope.studies.StudyText;

/** The report of a ratio model. */
final class CcrReport {
    private CcrReport() {}

    static StudyText of(CcrModel model) {
        CcrModel.Summary summary = model.summary();
        CcrEvaluation scores = summary.evaluation();
        OffMenu.HardScore newDishes =
                summary.offMenu() == null ? null : summary.offMenu().newDishes();
        return new StudyText(
                "Carbohydrate ratio model",
                "How well does a meal's glucose response tell what share of its energy came from carbohydrate?",
                "On held-out people who eat like this cohort, the RMSE is "
                        + Prose.estimate(scores.intervals().get("rmse"), value -> Prose.fixed(value, 3)) + ", against "
                        + Prose.fixed(scores.meanBaseline().rmse(), 3) + " for guessing the mean."
                        + (newDishes == null
                                ? ""
                                : " On dishes that the model has not seen it is "
                                        + Prose.fixed(newDishes.accuracy().rmse(), 3) + ", against "
                                        + Prose.fixed(newDishes.meanRmse(), 3) + "."),
                results(model),
                methods(summary),
                List.of(Source.UJJAIN));
    }

    private static Blocks results(CcrModel model) {
        CcrEvaluation scores = model.summary().evaluation();
        CcrModel.MealFlow flow = model.summary().flow();
        Map<String, Accuracy> rows = new LinkedHashMap<>();
        rows.put("All scored meals", scores.accuracy());
        rows.put("To beat: the training subjects' mean", scores.meanBaseline());
        Optional<OffMenu> offMenu = Optional.ofNullable(model.summary().offMenu());
        offMenu.map(OffMenu::newDishes)
                .ifPresent(score -> rows.put("Dishes that the model has not seen", score.accuracy()));
        offMenu.map(OffMenu::freeChoice).ifPresent(score -> rows.put("Freely chosen meals", score.accuracy()));
        rows.put("Corrected by a person's earlier labelled meals", scores.personalised());
        new TreeMap<>(scores.strata())
                .forEach((stratum, accuracy) -> rows.put("Subjects with " + CcrCharts.name(stratum), accuracy));
        new TreeMap<>(scores.learners())
                .forEach((learner, accuracy) -> rows.put("The learner " + learner + " alone", accuracy));
        return new Blocks()
                .text("Of " + Prose.count(flow.meals(), "logged meal") + ", " + flow.ofType()
                        + " are of the chosen types, " + flow.covered() + " have the readings, " + flow.notFlat()
                        + " are not flat, and " + flow.scored() + " have all three macronutrients and are scored.")
                .table(
                        List.of("Held out", "Meals", "RMSE", "Correlation"),
                        rows.entrySet(),
                        row -> List.of(
                                row.getKey(),
                                String.valueOf(row.getValue().n()),
                                Prose.fixed(row.getValue().rmse(), 3),
                                Prose.fixed(row.getValue().r(), 2)))
                .add(new Report.Columns(
                        new Report.Figure(CcrCharts.predictions(model)),
                        new Report.Figure(CcrCharts.reliability(scores.calibration()))));
    }

    private static String methods(CcrModel.Summary summary) {
        Recipe recipe = summary.configuration();
        return "The carbohydrate caloric ratio (Ujjain et al.) is the share of a meal's energy that comes from carbohydrate less fibre. It was predicted for "
                + Prose.list(recipe.mealTypes().stream().map(Prose::words).toList()) + " from "
                + (recipe.preset() == Preset.PAPER
                        ? "the onset-aligned, fused glucose response and its context, following that paper,"
                        : "four hours of glucose and their contrast with the subject's other meals of the same type,")
                + " by these learners: "
                + Prose.list(summary.learners().stream().map(Prose::words).toList())
                + ". Meals with a flat response were left out. The model was scored by five-fold cross-validation over subjects, with every fitted step kept inside"
                + " the training subjects, and intervals come from a bootstrap over subjects.";
    }
}
