package org.glucoscope.report;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.glucoscope.baseline.BaselineChart;
import org.glucoscope.baseline.BaselineResult;
import org.glucoscope.baseline.BaselineSummary;
import org.glucoscope.baseline.Baselines;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.glucodensity.CohortProfile;
import org.glucoscope.glucodensity.GlucodensityCharts;
import org.glucoscope.glucodensity.GlucodensityResult;
import org.glucoscope.glucodensity.Profiles;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.homeostasis.ControlEstimate;
import org.glucoscope.homeostasis.HomeostasisCharts;
import org.glucoscope.homeostasis.HomeostasisResult;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.platform.reports.Report;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** The research methods in plain words: the baseline, glucodensity and homeostasis. */
record ResearchSections(SelectedTrace selected, Display show) {
    private static final String GLUCODENSITY = "Glucodensity: how high, and how fast";
    private static final Set<WarningCode> ON_HOMEOSTASIS =
            Set.of(WarningCode.MANY_FLAGGED_EPISODES, WarningCode.OUTSIDE_VALIDATED_POPULATION);

    Report.Section baseline() {
        BaselineResult baseline = Baselines.atReadings(selected, BaselineParameters.PAPER);
        BaselineSummary summary = baseline.summary();
        String finding = summary == null
                ? baseline.absent().get(0).reason()
                : "Here it averaged " + show.glucose(summary.mean()) + ", and ranged from " + show.value(summary.min())
                        + " to " + show.glucose(summary.max()) + ".";
        return new Report.Section(
                "Baseline",
                new Blocks()
                        .cautions(Baselines.validityWarnings(selected))
                        .text(
                                "The baseline is the level that glucose rests at: over the past 24 hours, 40 % of readings were below it. "
                                        + finding
                                        + " It follows fasting glucose but is no substitute for a blood test, and it can shift when the sensor is changed.")
                        .figure(BaselineChart.of(selected, baseline))
                        .list());
    }

    Report.Section glucodensity(Profiles profiles, @Nullable CohortProfile cohort, List<Warning> shown) {
        GlucodensityResult profile;
        try {
            profile = profiles.result(selected, Smoothing.DEFAULT);
        } catch (Refusal tooShort) {
            return new Report.Section(
                    GLUCODENSITY, new Blocks().text(tooShort.detail()).list());
        }
        return new Report.Section(
                GLUCODENSITY,
                new Blocks()
                        .cautions(profile.warnings().stream()
                                .filter(warning -> !shown.contains(warning))
                                .toList())
                        .text(
                                "These charts show how much of the time glucose spent at each level, and how fast it was changing. For 90 % of the time it lay between "
                                        + show.value(profile.glucose().at(0.05)) + " and "
                                        + show.glucose(profile.glucose().at(0.95))
                                        + ", falling by at most "
                                        + show.glucose(Math.max(
                                                0, -60 * profile.speed().at(0.05)))
                                        + " an hour and rising by at most "
                                        + show.glucose(
                                                Math.max(0, 60 * profile.speed().at(0.95)))
                                        + " an hour. The levels are as reliable as the sensor. Speed and acceleration depend on the make of sensor, and have no clinical targets.")
                        .figure(GlucodensityCharts.density(selected, Smoothing.DEFAULT))
                        .figure(GlucodensityCharts.quantiles(profile, cohort))
                        .list());
    }

    Report.Section homeostasis(HomeostasisResult result) {
        Blocks blocks = new Blocks()
                .cautions(result.warnings().stream()
                        .filter(warning -> ON_HOMEOSTASIS.contains(warning.code()))
                        .toList());
        ControlEstimate peaks = result.peaks();
        if (result.episodes().isEmpty()) {
            blocks.text(HomeostasisResult.NO_EPISODES);
        } else {
            blocks.text(
                            "A simple model of the body's control is fitted to each rise and fall. This is a research measure, and no value is a sign of health or illness.")
                    .add(
                            peaks == null
                                    ? new Report.Paragraph(
                                            result.absent().get(0).reason(), Report.Tone.PLAIN)
                                    : summaries(peaks))
                    .figure(HomeostasisCharts.episode(selected, result, null));
        }
        return new Report.Section("Homeostasis: how glucose is brought back", blocks.list());
    }

    private static Report.Block summaries(ControlEstimate peaks) {
        Function<@Nullable Double, String> number = value -> Drawing.number(requireNonNullElse(value, Double.NaN), 2);
        return new Report.Facts(
                List.of(
                        List.of("From " + peaks.episodes() + " peaks", "How to read it", "Estimate (95 % interval)"),
                        List.of(
                                "Gain per input, litre²/(min mmol²)",
                                "It repeats best from one period to the next. Higher means lower peaks, whether from stronger control or from smaller meals.",
                                Prose.estimate(peaks.gainPerInput(), number)),
                        List.of(
                                "Gain A1 + A2, litre/(min mmol)",
                                "A lower bound on the strength of control, since slow digestion looks like weak control.",
                                Prose.estimate(peaks.gain(), number))),
                2);
    }
}
