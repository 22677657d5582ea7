package org.glucoscope.report;

import static java.util.Objects.requireNonNullElse;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.analysis.Findings;
import org.glucoscope.baseline.BaselineChart;
import org.glucoscope.baseline.BaselineSummary;
import org.glucoscope.baseline.Baselines;
import org.glucoscope.glucodensity.CohortProfile;
import org.glucoscope.glucodensity.GlucodensityCharts;
import org.glucoscope.glucodensity.GlucodensityResult;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.homeostasis.ControlEstimate;
import org.glucoscope.homeostasis.HomeostasisCharts;
import org.glucoscope.homeostasis.HomeostasisResult;
import org.glucoscope.metrics.BandCharts;
import org.glucoscope.metrics.DayCharts;
import org.glucoscope.metrics.method.Cut;
import org.glucoscope.metrics.method.EpisodeMetrics;
import org.glucoscope.metrics.method.GlucoseMetrics;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** Chooses the report's words, figures and charts. Page one is the AGP report; the research methods follow. */
public final class ReportContent {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);
    private static final String NONE = "\u2013";

    private final Findings found;
    private final SelectedTrace selected;
    private final GlucoseUnit unit;
    private final Metrics metrics;

    private ReportContent(Findings found) {
        this.found = found;
        selected = found.selected();
        unit = selected.unit();
        metrics = found.metrics().metrics();
    }

    /** {@code fileWarnings} are those of a file that is not stored. */
    public static Report of(Findings found, @Nullable CohortProfile cohort, List<Warning> fileWarnings) {
        ReportContent content = new ReportContent(found);
        SelectedTrace selected = found.selected();
        String dates = DATE.format(selected.trace()
                        .first()
                        .atZone(selected.zones().at(selected.trace().time(0)))) + " to "
                + DATE.format(selected.trace().last().atZone(selected.zone()));
        String subtitle = (selected.subject() == null ? "" : selected.subject().id() + " \u00B7 ")
                + dates
                + (selected.variables().get("simulated") == null ? "" : " \u00B7 Simulated data");
        return new Report(
                "Glucose report",
                subtitle,
                List.of(
                        content.overview(),
                        content.baseline(fileWarnings),
                        content.glucodensity(cohort),
                        content.homeostasis()));
    }

    private Report.Page overview() {
        GlucoseMetrics glucose = metrics.glucose();
        List<List<String>> figures = new ArrayList<>(List.of(
                List.of("Glucose statistics", ""),
                List.of(
                        "Days with readings",
                        String.valueOf(metrics.sufficiency().days())),
                List.of(
                        "Time the sensor was active",
                        BandCharts.percent(metrics.sufficiency().activePercent())),
                List.of("Average glucose", glucose(glucose.mean())),
                List.of("Glucose management indicator (GMI)", BandCharts.percent(glucose.gmi())),
                List.of("Variability (CV)", glucose.cv() == null ? NONE : BandCharts.percent(glucose.cv())),
                List.of(
                        "Time in tight range, " + cut(Cut.LOW) + " to " + cut(Cut.TIGHT_HIGH) + " " + unit,
                        BandCharts.percent(metrics.ranges().inTightRange())),
                List.of(
                        "Glycemia risk index, 0 to 100",
                        Long.toString(Math.round(metrics.risk().gri())))));
        String whose = switch (found.goals().population()) {
            case STANDARD -> "Goals for type 1 and type 2 diabetes";
            case PREGNANCY -> "Goals in pregnancy with type 1 diabetes";
            case OLDER_OR_HIGH_RISK -> "Goals for older or high-risk people";
            case CUSTOM -> "Goals, on the ranges that were chosen";
        };
        List<List<String>> goals = Stream.concat(
                        Stream.of(List.of(whose, "Result", "Goal")),
                        found.metrics().targets().stream()
                                .map(target -> List.of(
                                        target.description(),
                                        BandCharts.percent(target.value()),
                                        (target.met() ? "met" : "not met")
                                                + (Boolean.TRUE.equals(target.uncertain()) ? " (uncertain)" : ""))))
                .toList();
        return page(
                "Summary",
                cautions(found.metrics().warnings()),
                new Report.Columns(
                        new Report.Facts(figures), new Report.Figure(BandCharts.timeInRanges(selected, found.goals()))),
                new Report.Facts(goals),
                new Report.Figure(DayCharts.agp(selected, found.goals())),
                new Report.Figure(DayCharts.dailyProfiles(selected, found.goals())));
    }

    private Report.Page baseline(List<Warning> fileWarnings) {
        BaselineSummary summary = found.baseline().summary();
        String finding = summary == null
                ? reason("baseline")
                : "Here it averaged " + glucose(summary.mean()) + ", and ranged from " + unit.format(summary.min())
                        + " to " + glucose(summary.max()) + ".";
        List<Warning> warnings = Stream.concat(
                        Baselines.validityWarnings(selected).stream(),
                        fileWarnings.stream().filter(warning -> !warning.code().isCarried()))
                .toList();
        return page(
                "Baseline, lows and highs",
                cautions(warnings),
                new Report.Paragraph(
                        "The baseline is the level that glucose rests at: over the past 24 hours, 40 % of readings were below it. "
                                + finding
                                + " It follows fasting glucose but is no substitute for a blood test, and it can shift when the sensor is changed.",
                        false),
                new Report.Figure(BaselineChart.of(selected, found.baseline())),
                episodes(),
                new Report.Figure(BandCharts.heatMap(selected, found.goals())));
    }

    private Report.Block episodes() {
        EpisodeMetrics.TargetEpisodes episodes = found.metrics().targetEpisodes();
        if (episodes == null) {
            return new Report.Paragraph(
                    "The readings are too far apart to show episodes of low or high glucose.", false);
        }
        BiFunction<String, EpisodeMetrics.EpisodeGroup, List<String>> row = (name, group) -> List.of(
                name + " " + unit,
                String.valueOf(group.count()),
                group.count() == 0 ? NONE : group.totalMinutes() / group.count() + " min");
        Goals goals = found.goals();
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Episodes of 15 minutes or more", "Number", "Mean length"),
                row.apply("Below " + cut(goals.veryLow()), episodes.veryLow()),
                row.apply("Below " + cut(goals.low()), episodes.belowRange()),
                row.apply("Above " + cut(goals.high()), episodes.aboveRange())));
        if (goals.veryHigh() != null && episodes.veryHigh() != null) {
            rows.add(row.apply("Above " + cut(goals.veryHigh()), episodes.veryHigh()));
        }
        return new Report.Facts(rows);
    }

    private Report.Page glucodensity(@Nullable CohortProfile cohort) {
        String heading = "Glucodensity: how high, and how fast";
        GlucodensityResult profile = found.glucodensity();
        if (profile == null) {
            return page(heading, List.of(), new Report.Paragraph(reason("glucodensity"), false));
        }
        return page(
                heading,
                cautions(profile.warnings().stream()
                        .filter(warning -> !found.metrics().warnings().contains(warning))
                        .toList()),
                new Report.Paragraph(
                        "These charts show how much of the time glucose spent at each level, and how fast it was changing. For 90 % of the time it lay between "
                                + unit.format(profile.glucose().at(0.05)) + " and "
                                + glucose(profile.glucose().at(0.95)) + ", falling by at most "
                                + glucose(Math.max(0, -60 * profile.speed().at(0.05)))
                                + " an hour and rising by at most "
                                + glucose(Math.max(0, 60 * profile.speed().at(0.95)))
                                + " an hour. The levels are as reliable as the sensor. Speed and acceleration depend on the make of sensor, and have no clinical targets.",
                        false),
                new Report.Figure(GlucodensityCharts.density(selected, Smoothing.DEFAULT)),
                new Report.Figure(GlucodensityCharts.quantiles(profile, cohort)));
    }

    private Report.Page homeostasis() {
        String heading = "Homeostasis: how glucose is brought back";
        HomeostasisResult result = found.homeostasis();
        if (result.episodes().isEmpty()) {
            return page(heading, List.of(), new Report.Paragraph(reason("homeostasis"), false));
        }
        ControlEstimate peaks = result.peaks();
        Report.Block parameters = peaks == null
                ? new Report.Paragraph(result.absent().get(0).reason(), false)
                : new Report.Facts(List.of(
                        List.of("From " + peaks.episodes() + " peaks", "Estimate", "95 % interval"),
                        parameter("Immediate response A1, litre/(min mmol)", peaks.a1()),
                        parameter("Delayed response A2, litre/(min mmol)", peaks.a2()),
                        interval("Both together, A1 + A2", peaks.gain()),
                        parameter("Speed of the delayed response \u03BB, 1/min", peaks.lambda())));
        return page(
                heading,
                cautions(result.warnings().stream()
                        .filter(warning -> warning.code() == WarningCode.MANY_FLAGGED_EPISODES
                                || warning.code() == WarningCode.OUTSIDE_VALIDATED_POPULATION)
                        .toList()),
                new Report.Paragraph(
                        "A simple model of the body's control is fitted to each rise and fall; higher gains mean a stronger pull back to the resting level. This is a research"
                                + " measure: meals are not measured, so the gains are uncertain, slow digestion looks like weak control, and no value is a sign of health or illness."
                                + " The range that the model's authors found in healthy people begins at zero, so lying inside it means little.",
                        false),
                parameters,
                new Report.Figure(HomeostasisCharts.episode(selected, result, null)),
                new Report.Columns(
                        new Report.Figure(HomeostasisCharts.gains(result)),
                        new Report.Figure(HomeostasisCharts.phasePlane(result, unit))));
    }

    private static List<String> parameter(String name, ControlEstimate.ControlParameter value) {
        return interval(name, new Estimate(value.estimate(), value.low(), value.high()));
    }

    private static List<String> interval(String name, Estimate value) {
        Function<@Nullable Double, String> number = part -> Drawing.number(requireNonNullElse(part, Double.NaN), 2);
        return List.of(
                name, number.apply(value.estimate()), number.apply(value.low()) + " to " + number.apply(value.high()));
    }

    private static Report.Page page(String heading, List<Report.Block> cautions, Report.Block... blocks) {
        return new Report.Page(
                heading, Stream.concat(cautions.stream(), Stream.of(blocks)).toList());
    }

    private static List<Report.Block> cautions(List<Warning> warnings) {
        return warnings.isEmpty()
                ? List.of()
                : List.of(new Report.Paragraph(
                        warnings.stream()
                                .map(warning -> (warnings.size() > 1 ? "\u2022 " : "")
                                        + warning.message().replace('\n', ' '))
                                .collect(Collectors.joining("\n")),
                        true));
    }

    private String reason(String part) {
        return found.absent().stream()
                .filter(absence -> absence.field().equals(part))
                .map(Absence::reason)
                .findFirst()
                .orElseThrow();
    }

    private String glucose(double value) {
        return unit.format(value) + " " + unit;
    }

    private String cut(Cut cut) {
        return Goals.label(cut, unit);
    }
}
