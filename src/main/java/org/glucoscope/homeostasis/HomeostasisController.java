package org.glucoscope.homeostasis;

import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Traces;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A proportional-integral model of glucose control, fitted to peaks and troughs. Its data are in mmol/L and minutes; only its charts follow the unit. */
@Tag(name = "Homeostasis")
@RestController
@RequestMapping("/api/v1/subjects/{subjectId}")
record HomeostasisController(Traces traces, HomeostasisService service) {
    /** Fit the homeostasis model. The subject-level estimates are in peaks and troughs. As CSV, the episodes. */
    @GetMapping(
            path = "/homeostasis",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    HomeostasisResult getHomeostasis(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject HomeostasisOptions options) {
        return traces.analyse(
                Pace.SLOW, "homeostasis", tenant, subjectId, selection, selected -> service.result(selected, options));
    }

    /**
     * Get the equilibrium, eigenvalues and trapping region of a subject's fitted parameters.
     *
     * @param kind Whose parameters: those of the peaks (default) or of the troughs.
     * @param input A constant input F, in mmol/(litre min). Default 0.
     */
    @GetMapping("/homeostasis/dynamics")
    @Needs(READER)
    DynamicsResult getDynamics(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject HomeostasisOptions options,
            @RequestParam(defaultValue = "PEAK") EpisodeKind kind,
            @RequestParam(required = false) @Between(min = -2, max = 2) @Nullable Double input) {
        ControlEstimate fit =
                getHomeostasis(tenant, subjectId, selection, options).of(kind);
        if (fit == null) {
            throw Refusal.insufficient("The trace has too few episodes of that kind for a subject-level estimate.");
        }
        return DynamicsResult.of(ModelParameters.of(fit), input);
    }

    /** Compare the model with those of Ackerman, Bergman and Palumbo on the same peaks. */
    @GetMapping(
            path = "/homeostasis/comparators",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    ModelComparison getComparators(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject HomeostasisOptions options) {
        return traces.analyse(
                Pace.SLOW,
                "comparators",
                tenant,
                subjectId,
                selection,
                selected -> ModelComparison.of(selected, options.parameters().rules()));
    }

    /**
     * Draw an episode with its fit.
     *
     * @param episode Its place in the list of episodes, from 0. Default: the peak with the median error.
     */
    @GetMapping(path = "/charts/episode", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawEpisode(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject HomeostasisOptions options,
            @RequestParam(required = false) @Between(min = 0) @Nullable Integer episode) {
        return traces.analyse(
                Pace.SLOW,
                "chart",
                tenant,
                subjectId,
                selection,
                selected -> HomeostasisCharts.episode(selected, service.result(selected, options), episode));
    }

    /** Draw the phase plane of a typical peak, with the trapping region. */
    @GetMapping(path = "/charts/phase-plane", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawPhasePlane(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject HomeostasisOptions options) {
        return HomeostasisCharts.phasePlane(
                getHomeostasis(tenant, subjectId, selection, options), selection.unitOrDefault());
    }

    /** Draw A1 against A2, with the paper's healthy range. */
    @GetMapping(path = "/charts/gains", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawGains(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject HomeostasisOptions options) {
        return HomeostasisCharts.gains(getHomeostasis(tenant, subjectId, selection, options));
    }

    /**
     * Draw the model and its three comparators on one peak.
     *
     * @param peak Its place among the period's peaks, from 0. Default 0.
     */
    @GetMapping(path = "/charts/comparators", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawComparators(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject HomeostasisOptions options,
            @RequestParam(required = false) @Between(min = 0) @Nullable Integer peak) {
        return traces.analyse(
                Pace.SLOW,
                "chart",
                tenant,
                subjectId,
                selection,
                selected -> ComparisonCharts.comparators(
                        selected, options.parameters().rules(), peak));
    }
}
