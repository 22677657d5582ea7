package org.glucoscope.homeostasis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.homeostasis.method.ComparatorFit;
import org.glucoscope.homeostasis.method.ComparatorModel;
import org.glucoscope.homeostasis.method.Episode;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.homeostasis.method.EpisodeRules;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Legend;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.SelectedTrace;
import org.jspecify.annotations.Nullable;

/** The four models on one peak, and the distribution of a parameter across a cohort. */
final class ComparisonCharts {
    private static final List<String> COLOURS =
            List.of(Colours.ACCENT, Colours.BLUE, Colours.IN_RANGE, Colours.VERY_LOW);
    private static final double BIN_SDS = 0.5;

    private ComparisonCharts() {}

    static Drawing comparators(SelectedTrace selected, EpisodeRules rules, @Nullable Integer index) {
        List<Episode> peaks = ModelComparison.peaks(selected, rules);
        Episode peak = peaks.get(Check.between("peak", index, 0, 0, peaks.size() - 1));
        List<double[]> curves = Stream.of(ComparatorModel.values())
                .map(model -> ComparatorFit.curve(model, peak))
                .toList();
        double factor = selected.unit().fromMmolL(1);
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                280,
                "Four models fitted to one peak",
                "The readings of a peak, and each model's curve through them with its error E.");
        Plot plot = drawing.plot(
                Axis.covering("Minutes", peak.minutes()),
                Axis.covering(
                        "Glucose (" + selected.unit() + ")",
                        Vectors.scaled(peak.glucose(), factor),
                        Vectors.scaled(Vectors.concat(curves.toArray(double[][]::new)), factor)));
        Legend legend = drawing.legend(54).dot(Colours.DARK, "Readings");
        for (ComparatorModel model : ComparatorModel.values()) {
            int i = model.ordinal();
            plot.line(peak.minutes(), Vectors.scaled(curves.get(i), factor), COLOURS.get(i), 1.8, i % 2 == 1);
            legend.line(
                    COLOURS.get(i),
                    i % 2 == 1,
                    model.name().charAt(0) + model.name().substring(1).toLowerCase(Locale.ROOT) + " "
                            + Drawing.number(peak.error(curves.get(i)), 2));
        }
        plot.dots(peak.minutes(), Vectors.scaled(peak.glucose(), factor), Colours.DARK, 2.2);
        return drawing;
    }

    static Drawing distribution(List<ParameterDistribution> all, EpisodeKind kind, String parameter) {
        ParameterDistribution found = all.stream()
                .filter(one -> one.kind() == kind && one.parameter().equals(parameter) && one.qqSample().length > 0)
                .findFirst()
                .orElseThrow(() -> Refusal.insufficient("The study has no distribution of that kind and parameter."));
        double[] z = found.qqSample();
        Map<Double, Long> counts = Arrays.stream(z)
                .boxed()
                .collect(Collectors.groupingBy(
                        value -> BIN_SDS * Math.floor(value / BIN_SDS), TreeMap::new, Collectors.counting()));
        double[] xs = Vectors.grid(Math.min(-3, z[0] - BIN_SDS), Math.max(3, z[z.length - 1] + BIN_SDS), 100);
        double[] normal =
                Vectors.of(xs.length, i -> z.length * BIN_SDS * Math.exp(-xs[i] * xs[i] / 2) / Math.sqrt(2 * Math.PI));
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                320,
                parameter + " of " + z.length + " subjects' " + kind.name().toLowerCase(Locale.ROOT) + "s",
                "The standardised values as a histogram and as a Q-Q plot, against the normal distribution.");
        Plot histogram = drawing.panel(
                0,
                2,
                Axis.between(xs[0], xs[xs.length - 1], "SDs from the mean"),
                Axis.between(
                        0, 1.1 * Math.max(Stats.max(normal), (double) Collections.max(counts.values())), "Subjects"));
        counts.forEach(
                (from, count) -> histogram.cell(from + 0.02, from + BIN_SDS - 0.02, 0, (double) count, Colours.MID));
        histogram.line(xs, normal, Colours.MUTED, 1.2, true);
        Plot qq = drawing.panel(
                1,
                2,
                Axis.covering("Normal scores", z, found.qqNormal()),
                Axis.covering("SDs from the mean", z, found.qqNormal()));
        qq.diagonal();
        qq.dots(found.qqNormal(), z, Colours.DARK, 2.5);
        drawing.legend(54)
                .line(Colours.MUTED, true, "Normal")
                .note(
                        found.normality() == null
                                ? ""
                                : "Shapiro-Wilk p = "
                                        + Drawing.number(found.normality().pValue(), 2));
        return drawing;
    }
}
