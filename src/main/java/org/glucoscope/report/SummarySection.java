package org.glucoscope.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.glucoscope.metrics.BandCharts;
import org.glucoscope.metrics.DayCharts;
import org.glucoscope.metrics.MetricsResult;
import org.glucoscope.metrics.RangeChange;
import org.glucoscope.metrics.method.Cut;
import org.glucoscope.metrics.method.EpisodeMetrics;
import org.glucoscope.metrics.method.GlucoseMetrics;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.metrics.method.MetricIntervals;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.metrics.method.Sufficiency;
import org.glucoscope.numerics.Bounds;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.platform.reports.Report;
import org.glucoscope.quality.Quality;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/** The one-page report in the form of the consensus (Battelino et al. 2019): ranges with goals, statistics, the profile and the days. */
record SummarySection(SelectedTrace selected, Display show, Goals goals, MetricsResult result) {
    /** As the bar stands beside them, from the top. */
    private static final List<String> GOAL_ORDER =
            List.of("veryHigh", "aboveRange", "inRange", "belowRange", "veryLow", "cv");

    Report.Section section(List<Warning> warnings) {
        return new Report.Section(
                "Summary",
                new Blocks()
                        .cautions(warnings)
                        .add(new Report.Columns(
                                new Report.Figure(BandCharts.timeInRanges(selected, goals)), goalTable()))
                        .add(new Report.Columns(statistics(), episodes()))
                        .text(change() + " " + quality())
                        .figure(DayCharts.agp(selected, goals))
                        .figure(DayCharts.dailyProfiles(selected, goals))
                        .list(),
                true);
    }

    private Report.Block goalTable() {
        String whose = switch (goals.population()) {
            case STANDARD -> "Goals for type 1 and type 2 diabetes";
            case PREGNANCY -> "Goals in pregnancy with type 1 diabetes";
            case OLDER_OR_HIGH_RISK -> "Goals for older or high-risk people";
            case CUSTOM -> "Goals, on the ranges that were chosen";
        };
        return Blocks.facts(
                List.of(whose, "Result", "Goal", "95 % interval"),
                result.targets().stream()
                        .sorted(Comparator.comparingInt(target -> GOAL_ORDER.indexOf(target.name())))
                        .toList(),
                target -> List.of(
                        target.description(),
                        BandCharts.percent(target.value()),
                        Boolean.TRUE.equals(target.uncertain()) ? "uncertain" : target.met() ? "met" : "not met",
                        Prose.range(target.interval(), 1)));
    }

    private Report.Block statistics() {
        Metrics metrics = result.metrics();
        GlucoseMetrics glucose = metrics.glucose();
        Optional<MetricIntervals> intervals = Optional.ofNullable(metrics.intervals());
        BiFunction<Function<MetricIntervals, Bounds>, Integer, String> interval =
                (which, decimals) -> Prose.range(intervals.map(which).orElse(null), decimals);
        return new Report.Facts(
                List.of(
                        List.of("Glucose statistics", "Result", "95 % interval"),
                        List.of(
                                "Average glucose",
                                show.glucose(glucose.mean()),
                                interval.apply(MetricIntervals::mean, show.decimals())),
                        List.of(
                                "Glucose management indicator (GMI)",
                                BandCharts.percent(glucose.gmi()),
                                interval.apply(MetricIntervals::gmi, 1)),
                        List.of(
                                "Variability (CV)",
                                glucose.cv() == null ? Prose.NONE : BandCharts.percent(glucose.cv()),
                                interval.apply(MetricIntervals::cv, 1)),
                        List.of(
                                "Tight range, " + Goals.label(Cut.LOW, selected.unit()) + " to "
                                        + show.cut(Cut.TIGHT_HIGH),
                                BandCharts.percent(metrics.ranges().inTightRange()),
                                interval.apply(MetricIntervals::inTightRange, 1)),
                        List.of(
                                "Glycemia risk index, 0 to 100",
                                Prose.fixed(metrics.risk().gri(), 0),
                                "")),
                1);
    }

    private Report.Block episodes() {
        EpisodeMetrics.TargetEpisodes episodes = result.targetEpisodes();
        if (episodes == null) {
            return new Report.Paragraph(
                    "The readings are too far apart to show episodes of low or high glucose.", Report.Tone.PLAIN);
        }
        List<Map.Entry<String, EpisodeMetrics.EpisodeGroup>> kinds = new ArrayList<>(List.of(
                Map.entry("Above " + show.cut(goals.high()), episodes.aboveRange()),
                Map.entry("Below " + show.cut(goals.low()), episodes.belowRange()),
                Map.entry("Below " + show.cut(goals.veryLow()), episodes.veryLow())));
        if (goals.veryHigh() != null && episodes.veryHigh() != null) {
            kinds.add(0, Map.entry("Above " + show.cut(goals.veryHigh()), episodes.veryHigh()));
        }
        return Blocks.facts(List.of("Episodes of 15 minutes or more", "Number", "Mean length"), kinds, kind -> {
            int count = kind.getValue().count();
            return List.of(
                    kind.getKey(),
                    String.valueOf(count),
                    count == 0 ? Prose.NONE : kind.getValue().totalMinutes() / count + " min");
        });
    }

    private String change() {
        RangeChange change = RangeChange.of(selected, result.previous());
        MetricsResult.PreviousPeriod previous = result.previous();
        if (change == null) {
            return "There are too few readings, now or before, to compare with an earlier period.";
        }
        String against = previous == null
                ? "In the latest 14 days, against the 14 before,"
                : "Against " + show.date(previous.period().from()) + " to "
                        + show.date(previous.period().to().minusSeconds(1)) + ",";
        String sentence = against + " time from " + Goals.label(Cut.LOW, selected.unit()) + " to " + show.cut(Cut.HIGH)
                + " changed by "
                + Prose.change(change.points(), 1) + " points (95 % interval " + Prose.range(change.interval(), 1)
                + "), which "
                + (change.interval().straddles(0) ? "may be no more than" : "is more than")
                + " variation from day to day.";
        return previous == null
                ? sentence
                : sentence + " Time below changed by "
                        + Prose.change(requireNonNull(previous.change().get("below70")), 1)
                        + " points, and the average by "
                        + Prose.change(requireNonNull(previous.change().get("mean")), show.decimals()) + " "
                        + selected.unit() + "."
                        + (previous.metrics().sufficiency().sufficient()
                                ? ""
                                : " That period has less than the consensus minimum of readings.");
    }

    private String quality() {
        Sufficiency wear = result.metrics().sufficiency();
        long gaps = Quality.of(selected).findings().stream()
                .filter(finding -> finding.code() == WarningCode.GAP)
                .count();
        return "The data are " + Prose.count(wear.readingCount(), "reading") + " on " + Prose.count(wear.days(), "day")
                + ", from " + Prose.list(selected.sensors())
                + ". The sensor was active " + BandCharts.percent(wear.activePercent()) + " of the time, with "
                + (gaps == 0 ? "no gap" : Prose.count(gaps, "gap")) + "."
                + (result.metrics().intervals() == null
                        ? " Intervals need five days."
                        : " Intervals allow for variation between days, and not for the sensor's bias.");
    }
}
