package org.glucoscope.meals.ccr;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.glucoscope.meals.ccr.method.Accuracy;
import org.glucoscope.meals.ccr.method.CcrEvaluation;
import org.glucoscope.meals.ccr.method.Diary;
import org.glucoscope.meals.ccr.method.FusedResponse;
import org.glucoscope.meals.ccr.method.MealCase;
import org.glucoscope.meals.ccr.method.Preset;
import org.glucoscope.meals.ccr.method.Recipe;
import org.glucoscope.meals.ccr.method.Stratum;
import org.glucoscope.meals.method.ResponseShape;
import org.glucoscope.numerics.CalibrationBin;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Legend;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/** Predicted against true ratios, their reliability, and the fusion of two sensors on one meal. */
final class CcrCharts {
    private static final List<String> SENSOR_COLOURS = List.of(Colours.BLUE, Colours.ACCENT);

    private static final List<String> STRATA = List.of("below 5.7 %", "5.7 to 6.4 %", "from 6.5 %", "HbA1c unknown");

    private CcrCharts() {}

    static Drawing predictions(CcrModel model) {
        double[] actual = Vectors.of(model.meals(), CcrModel.ScoredMeal::actual);
        double[] predicted = Vectors.of(model.meals(), CcrModel.ScoredMeal::predicted);
        Accuracy accuracy = model.summary().evaluation().accuracy();
        Drawing drawing = new Drawing(
                Drawing.HALF,
                380,
                "Predicted against true ratio",
                "Each scored meal, predicted by a model that had not seen its subject.");
        Plot plot = drawing.plot(
                Axis.covering("True ratio", actual, predicted), Axis.covering("Predicted ratio", actual, predicted));
        plot.diagonal();
        plot.dots(actual, predicted, Colours.BLUE, 1.6);
        drawing.legend(54)
                .note(accuracy.n() + " meals, RMSE " + Drawing.number(accuracy.rmse(), 3) + ", r "
                        + Drawing.number(requireNonNullElse(accuracy.r(), Double.NaN), 2));
        return drawing;
    }

    static Drawing strata(CcrModel model) {
        Map<Stratum, List<CcrModel.ScoredMeal>> strata = model.meals().stream()
                .collect(Collectors.groupingBy(
                        meal -> requireNonNullElse(meal.stratum(), Stratum.UNKNOWN),
                        TreeMap::new,
                        Collectors.toList()));
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                310,
                "Predicted against true ratio, by HbA1c",
                "Each scored meal, in a panel for each band of HbA1c.");
        double[] all = Vectors.concat(
                Vectors.of(model.meals(), CcrModel.ScoredMeal::actual),
                Vectors.of(model.meals(), CcrModel.ScoredMeal::predicted));
        int panel = 0;
        for (Map.Entry<Stratum, List<CcrModel.ScoredMeal>> stratum : strata.entrySet()) {
            double[] actual = Vectors.of(stratum.getValue(), CcrModel.ScoredMeal::actual);
            double[] predicted = Vectors.of(stratum.getValue(), CcrModel.ScoredMeal::predicted);
            Plot plot = drawing.panel(
                    panel++,
                    strata.size(),
                    Axis.covering("True ratio, " + STRATA.get(stratum.getKey().ordinal()), all),
                    Axis.covering("Predicted ratio", all));
            plot.diagonal();
            plot.dots(actual, predicted, Colours.BLUE, 1.6);
            drawing.legend(plot.left())
                    .note("RMSE " + Drawing.number(Stats.rootMeanSquareError(actual, predicted), 3) + ", r "
                            + Drawing.number(Stats.pearson(actual, predicted), 2));
        }
        return drawing;
    }

    static Drawing reliability(CcrEvaluation.RatioCalibration calibration) {
        double[] predicted = Vectors.of(calibration.bins(), CalibrationBin::predicted);
        double[] observed = Vectors.of(calibration.bins(), CalibrationBin::observed);
        Drawing drawing = new Drawing(
                Drawing.HALF, 380, "Reliability", "The mean true ratio in each tenth of the held-out predictions.");
        Plot plot = drawing.plot(
                Axis.covering("Mean predicted ratio", predicted, observed),
                Axis.covering("Mean true ratio", predicted, observed));
        plot.diagonal();
        plot.line(predicted, observed, Colours.DARK, 1.5);
        plot.dots(predicted, observed, Colours.DARK, 3.5);
        drawing.legend(54)
                .note("Calibration error " + Drawing.number(calibration.ece(), 2) + ", slope "
                        + Drawing.number(requireNonNullElse(calibration.slope(), Double.NaN), 2));
        return drawing;
    }

    /** {@code meal} is its place among the covered meals. */
    static Drawing fusedMeal(Diary diary, @Nullable Integer meal, GlucoseUnit unit) {
        List<MealCase> covered = diary.meals().stream()
                .flatMap(eaten -> MealCase.of(diary, eaten, Recipe.of(Preset.PAPER, 1)).stream())
                .toList();
        if (covered.isEmpty()) {
            throw Refusal.insufficient("No meal has readings from half an hour before it to three hours after.");
        }
        FusedResponse response = covered.get(Check.between("meal", meal, 0, 0, covered.size() - 1))
                .response();
        ZoneId zone = diary.zones().at(response.start());
        int points = ResponseShape.MINUTES / FusedResponse.STEP_MINUTES + 1;
        UnaryOperator<double[]> shown = rise -> unit.fromMgDl(Arrays.copyOf(rise, points));
        double[] minutes = Vectors.grid(0, ResponseShape.MINUTES, points);
        String start = DateTimeFormatter.ofPattern("HH:mm 'on' d MMM yyyy", Locale.ENGLISH)
                .format(Instant.ofEpochSecond(response.start()).atZone(zone));
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                280,
                "A meal's response, fused from its sensors",
                "Each sensor's rise over its baseline, and their fusion.");
        Plot plot = drawing.plot(
                Axis.between(0, ResponseShape.MINUTES, "Minutes from the onset at " + start),
                Axis.covering(
                        "Rise (" + unit + ")",
                        response.bySensor().values().stream().map(shown).toArray(double[][]::new)));
        Legend legend = drawing.legend(54).line(Colours.MID, false, "Fused (thick)");
        plot.line(minutes, shown.apply(response.rise()), Colours.MID, 6);
        List<String> sensors = List.copyOf(response.bySensor().keySet());
        for (int i = 0; i < sensors.size(); i++) {
            plot.line(
                    minutes,
                    shown.apply(requireNonNull(response.bySensor().get(sensors.get(i)))),
                    SENSOR_COLOURS.get(i),
                    1.5,
                    i == 1);
            legend.line(SENSOR_COLOURS.get(i), i == 1, sensors.get(i));
        }
        if (sensors.size() > 1) {
            legend.note("They differ by " + unit.format(unit.fromMgDl(response.disagreement())) + " " + unit
                    + (response.isDiscordant() ? ": discordant, so the steadier one is used" : ""));
        }
        return drawing;
    }

    static String name(Stratum stratum) {
        return (stratum == Stratum.UNKNOWN ? "" : "HbA1c ") + STRATA.get(stratum.ordinal());
    }
}
