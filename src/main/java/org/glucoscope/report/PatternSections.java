package org.glucoscope.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.glucoscope.metrics.BandCharts;
import org.glucoscope.metrics.MetricsResult;
import org.glucoscope.metrics.Trends;
import org.glucoscope.metrics.method.EpisodeMetrics;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.platform.reports.Report;
import org.glucoscope.quality.Quality;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.Finding;
import org.glucoscope.warnings.Warning;

/** The sections that look closer at the readings: variability and lows, trends, and quality. */
record PatternSections(SelectedTrace selected, Display show, Goals goals, MetricsResult result) {
    private static final int MOST_ROWS = 60;
    private static final int MOST_WEEKS = 26;

    /** Two of each day of the week. */
    private static final int DAYS_FOR_TRENDS = 14;

    Report.Section variability() {
        Metrics metrics = result.metrics();
        List<EpisodeMetrics.GlucoseEpisode> lows = result.targetEpisodes() == null
                ? List.of()
                : requireNonNull(result.targetEpisodes().belowRange().items());
        return new Report.Section(
                "Variability and lows",
                new Blocks()
                        .add(new Report.Facts(
                                List.of(
                                        List.of("Measure", "What it is", "Result"),
                                        List.of(
                                                "SD",
                                                "The spread of all readings",
                                                show.glucose(metrics.glucose().sd())),
                                        List.of(
                                                "MAGE",
                                                "The mean size of the swings that exceed one SD",
                                                show.glucose(
                                                        metrics.variability().mage())),
                                        List.of(
                                                "MODD",
                                                "The mean difference from the same time the day before",
                                                show.glucose(
                                                        metrics.variability().modd())),
                                        List.of(
                                                "LBGI",
                                                "An index of how often and how far glucose is low",
                                                Prose.fixed(metrics.risk().lbgi(), 1)),
                                        List.of(
                                                "HBGI",
                                                "An index of how often and how far glucose is high",
                                                Prose.fixed(metrics.risk().hbgi(), 1))),
                                2))
                        .figure(BandCharts.heatMap(selected, goals))
                        .table(
                                List.of("Lows below " + show.cut(goals.low()), "Length", "Lowest"),
                                Display.latest(lows, MOST_ROWS),
                                low -> List.of(
                                        show.time(low.start()), low.minutes() + " min", show.glucose(low.extreme())))
                        .text(Display.rest(lows, MOST_ROWS, "metrics"))
                        .list());
    }

    boolean hasTrends() {
        return result.days().size() >= DAYS_FOR_TRENDS;
    }

    Report.Section trends() {
        Trends weeks = Trends.of(selected, Trends.Grouping.WEEK, goals);
        Trends trends = weeks.items().size() <= MOST_WEEKS ? weeks : Trends.of(selected, Trends.Grouping.MONTH, goals);
        return new Report.Section(
                "Trends",
                new Blocks()
                        .text(
                                "These use the consensus ranges. Where intervals overlap widely or are missing, a difference may be chance.")
                        .figure(trends.chart())
                        .table(
                                List.of(
                                        trends.by() == Trends.Grouping.WEEK ? "Week from" : "Month",
                                        "Days",
                                        "Average",
                                        "Below range",
                                        "In range",
                                        "95 % interval",
                                        "Above range"),
                                trends.items(),
                                item -> List.of(
                                        item.label(),
                                        String.valueOf(item.days()),
                                        show.glucose(item.part().glucose().mean()),
                                        BandCharts.percent(item.part().ranges().below70()),
                                        BandCharts.percent(item.part().ranges().inRange()),
                                        Prose.range(
                                                item.intervals() == null
                                                        ? null
                                                        : item.intervals().inRange(),
                                                1),
                                        BandCharts.percent(item.part().ranges().above180())))
                        .figure(Trends.of(selected, Trends.Grouping.WEEKDAY, goals)
                                .chart())
                        .list());
    }

    /** {@code aboutFile} are the warnings of a file that bear on no result. */
    Report.Section quality(List<Warning> aboutFile) {
        List<Finding> findings = Quality.of(selected).findings();
        return new Report.Section(
                "Quality of the data",
                new Blocks()
                        .cautions(aboutFile)
                        .text(
                                findings.isEmpty()
                                        ? "No gap, change of clock or fault of the sensor was found."
                                        : "A finding removes no reading; only an exclusion does.")
                        .table(
                                3,
                                List.of("From", "To", "Finding"),
                                Display.latest(findings, MOST_ROWS),
                                finding ->
                                        List.of(show.time(finding.from()), show.time(finding.to()), finding.message()))
                        .text(Display.rest(findings, MOST_ROWS, "quality"))
                        .list());
    }
}
