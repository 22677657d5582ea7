package org.glucoscope.glucodensity;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Traces;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The distributions of glucose, its speed and its acceleration. */
@Tag(name = "Glucodensity")
@RestController
@RequestMapping("/api/v1")
record GlucodensityController(Traces traces, Profiles profiles, CohortProfiles cohorts, Workload workload) {
    /** Get the quantile functions of glucose, speed and acceleration. */
    @GetMapping(
            path = "/subjects/{subjectId}/glucodensity",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    GlucodensityResult getGlucodensity(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject SmoothingOptions options) {
        return traces.analyse(
                Pace.QUICK,
                "glucodensity",
                tenant,
                subjectId,
                selection,
                selected -> profiles.result(selected, options.smoothing()));
    }

    /**
     * Get a kernel density of one, two or three signals.
     *
     * @param signals The signals, in the order of the axes. Default: glucose.
     * @param gridSize The points along each axis. Default 128, 80 or 32, and at most 1024, 160 or 48, for one, two or three signals.
     * @param crossValidate Whether to scale the normal-reference bandwidth by cross-validation over blocks of time.
     */
    @GetMapping(
            path = "/subjects/{subjectId}/glucodensity/density",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    DensityResult getDensity(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject SmoothingOptions options,
            @RequestParam(required = false) @Nullable List<Signal> signals,
            @RequestParam(required = false) @Between(min = 16, max = 1024) @Nullable Integer gridSize,
            @RequestParam(defaultValue = "false") boolean crossValidate) {
        List<Signal> axes = Check.distinct("signals", signals, 3);
        return traces.analyse(
                Pace.SLOW,
                "density",
                tenant,
                subjectId,
                selection,
                selected -> DensityResult.of(
                        selected,
                        axes.isEmpty() ? List.of(Signal.GLUCOSE) : axes,
                        gridSize,
                        crossValidate,
                        options.smoothing()));
    }

    /** Get a cohort's mean quantile functions, their Wasserstein variance, and the band that its members span. */
    @GetMapping(
            path = "/cohorts/{cohortId}/glucodensity",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    CohortProfile getCohortGlucodensity(
            Tenant tenant,
            @PathVariable String cohortId,
            @ParameterObject Selection selection,
            @ParameterObject SmoothingOptions options) {
        return workload.analyse(
                tenant,
                Pace.SLOW,
                "cohort-glucodensity",
                () -> cohorts.spread(tenant, cohortId, selection, options.smoothing()));
    }

    /**
     * Draw a subject's quantile functions.
     *
     * @param cohort A cohort whose band to draw behind them.
     */
    @GetMapping(path = "/subjects/{subjectId}/charts/quantiles", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawQuantiles(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject SmoothingOptions options,
            @RequestParam(required = false) @Nullable String cohort) {
        return traces.analyse(
                Pace.SLOW,
                "chart",
                tenant,
                subjectId,
                selection,
                selected -> GlucodensityCharts.quantiles(
                        profiles.result(selected, options.smoothing()),
                        cohort == null
                                ? null
                                : cohorts.spread(
                                        tenant, Check.id("cohort", cohort), selection.anyTime(), options.smoothing())));
    }

    /** Draw the joint density of glucose and its speed. */
    @GetMapping(path = "/subjects/{subjectId}/charts/density", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawDensity(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject SmoothingOptions options) {
        return traces.analyse(
                Pace.SLOW,
                "chart",
                tenant,
                subjectId,
                selection,
                selected -> GlucodensityCharts.density(selected, options.smoothing()));
    }

    /**
     * Draw the density of one signal.
     *
     * @param signal Default: glucose.
     */
    @GetMapping(path = "/subjects/{subjectId}/charts/signal-density", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawSignalDensity(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject SmoothingOptions options,
            @RequestParam(required = false) @Nullable Signal signal) {
        return traces.analyse(
                Pace.SLOW,
                "chart",
                tenant,
                subjectId,
                selection,
                selected -> GlucodensityCharts.signalDensity(
                        selected, requireNonNullElse(signal, Signal.GLUCOSE), options.smoothing()));
    }
}
