package org.glucoscope.metrics;

import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.function.BiFunction;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Traces;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The consensus and variability metrics, and the ambulatory glucose profile. */
@Tag(name = "Metrics")
@RestController
@RequestMapping("/api/v1/subjects/{subjectId}")
record MetricsController(Traces traces, MetricsService metrics) {
    /** Get a subject's metrics. With from, they are compared with the period before. As CSV, one row a day. */
    @GetMapping(
            path = "/metrics",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    MetricsResult getMetrics(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject GoalOptions goals,
            @ParameterObject EpisodeOptions episodes,
            @ParameterObject MetricsService.NightOptions night) {
        return traces.analyse(
                Pace.QUICK,
                "metrics",
                tenant,
                subjectId,
                selection,
                selected -> metrics.result(selected, goals.goals(selected.unit()), episodes.basis(), night));
    }

    /**
     * Get the main metrics by week, month or day of the week.
     *
     * @param by Default WEEK.
     */
    @GetMapping(
            path = "/trends",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Trends getTrends(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject GoalOptions goals,
            @RequestParam(defaultValue = "WEEK") Trends.Grouping by) {
        return traces.analyse(
                Pace.QUICK,
                "trends",
                tenant,
                subjectId,
                selection,
                selected -> Trends.of(selected, by, goals.goals(selected.unit())));
    }

    /**
     * Draw the time in the consensus ranges, for the last 26 weeks or months, or by day of the week.
     *
     * @param by Default WEEK.
     */
    @GetMapping(path = "/charts/trends", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawTrends(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @RequestParam(defaultValue = "WEEK") Trends.Grouping by) {
        return traces.analyse(
                Pace.QUICK,
                "chart",
                tenant,
                subjectId,
                selection,
                selected -> Trends.of(selected, by, Goals.STANDARD).chart());
    }

    /** Get the ambulatory glucose profile: five percentiles by time of day. */
    @GetMapping(
            path = "/agp",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    AgpResult getAgp(Tenant tenant, @PathVariable String subjectId, @ParameterObject Selection selection) {
        return traces.analyse(Pace.QUICK, "agp", tenant, subjectId, selection, AgpResult::of);
    }

    /** Draw the ambulatory glucose profile. */
    @GetMapping(path = "/charts/agp", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawAgp(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject GoalOptions goals) {
        return draw(tenant, subjectId, selection, goals, DayCharts::agp);
    }

    /** Draw the time in ranges. */
    @GetMapping(path = "/charts/ranges", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawRanges(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject GoalOptions goals) {
        return draw(tenant, subjectId, selection, goals, BandCharts::timeInRanges);
    }

    /** Draw each of the period's last 14 days. */
    @GetMapping(path = "/charts/daily", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawDailyProfiles(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject GoalOptions goals) {
        return draw(tenant, subjectId, selection, goals, DayCharts::dailyProfiles);
    }

    /** Draw hourly means by day, for the period's last 31 days. */
    @GetMapping(path = "/charts/heatmap", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawHeatMap(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject GoalOptions goals) {
        return draw(tenant, subjectId, selection, goals, BandCharts::heatMap);
    }

    private Drawing draw(
            Tenant tenant,
            String subjectId,
            Selection selection,
            GoalOptions goals,
            BiFunction<SelectedTrace, Goals, Drawing> chart) {
        return traces.analyse(
                Pace.QUICK,
                "chart",
                tenant,
                subjectId,
                selection,
                selected -> chart.apply(selected, goals.goals(selected.unit())));
    }
}
