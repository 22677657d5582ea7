package org.glucoscope.meals;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.glucoscope.meals.BaselineAgreement.ComparedMeal;
import org.glucoscope.meals.method.Agreement;
import org.glucoscope.meals.method.Increment;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/** A measure from the 24 h baseline against the same from the value at the meal, as a scatter and as a Bland-Altman plot. */
final class AgreementChart {
    /** What is compared. */
    enum Measure {
        BASELINE,
        IAUC,
        ICMAX
    }

    private AgreementChart() {}

    static Drawing of(List<ComparedMeal> meals, Measure measure, GlucoseUnit unit, @Nullable String group) {
        ToDoubleFunction<Increment> value = measure == Measure.BASELINE
                ? Increment::baseline
                : measure == Measure.IAUC ? Increment::iauc : Increment::icmax;
        String name = measure == Measure.BASELINE
                ? "Baseline (" + unit + ")"
                : measure == Measure.IAUC ? "iAUC (" + unit + " \u00D7 min)" : "iCmax (" + unit + ")";
        double[] cgb = meals.stream().map(ComparedMeal::cgb).mapToDouble(value).toArray();
        double[] atMeal =
                meals.stream().map(ComparedMeal::atMeal).mapToDouble(value).toArray();
        Agreement agreement = Agreement.of(cgb, atMeal);
        double[] limits = Stream.of(agreement.lowerLimit(), agreement.upperLimit())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                340,
                name + " of " + meals.size() + " meals" + (group == null ? "" : ", " + group),
                "The 24 h baseline against the value at the meal, and their difference against their mean.");
        Plot scatter = drawing.panel(
                0,
                2,
                Axis.covering("From the value at the meal", cgb, atMeal),
                Axis.covering("From the 24 h baseline", cgb, atMeal));
        scatter.dots(atMeal, cgb, Colours.BLUE, 1.8);
        scatter.diagonal();
        double[] means = Vectors.of(cgb.length, i -> (cgb[i] + atMeal[i]) / 2);
        double[] differences = Vectors.of(cgb.length, i -> cgb[i] - atMeal[i]);
        Plot bland = drawing.panel(
                1, 2, Axis.covering("Mean of the two", means), Axis.covering("Difference", differences, limits));
        bland.dots(means, differences, Colours.BLUE, 1.8);
        bland.horizontal(agreement.bias(), Colours.ACCENT, false);
        Arrays.stream(limits).forEach(limit -> bland.horizontal(limit, Colours.ACCENT, true));
        drawing.legend(54)
                .note("r = " + Drawing.number(requireNonNullElse(agreement.r(), Double.NaN), 2))
                .line(Colours.MUTED, true, "Equality")
                .line(Colours.ACCENT, false, "Bias " + Drawing.number(agreement.bias(), 3))
                .line(Colours.ACCENT, true, "95 % limits of agreement");
        return drawing;
    }
}
