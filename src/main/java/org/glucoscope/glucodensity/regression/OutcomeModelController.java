package org.glucoscope.glucodensity.regression;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.glucoscope.cohorts.CohortJobs;
import org.glucoscope.glucodensity.SmoothingOptions;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.regression.method.Criterion;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Study;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Variables;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Regression of an outcome on covariates and on the quantile functions of glucose, speed and acceleration. */
@Tag(name = "Outcome models")
@RestController
@RequestMapping("/api/v1")
record OutcomeModelController(CohortJobs jobs, Studies studies, OutcomePredictions predictions, Workload workload) {
    /**
     * A model to train.
     *
     * @param outcome The variable to predict.
     * @param covariates Variables that enter linearly: numbers, or categories.
     * @param signals The quantile functions that enter; possibly none. Default: glucose.
     * @param criterion How smoothing parameters are chosen. Default REML.
     * @param family Default GAUSSIAN. BINOMIAL needs an outcome with two values, of which the higher or affirmative one is the event.
     * @param groupBy A variable that is the same for one person's repeated recordings, which then stay in one fold.
     * @param folds The number of cross-validation folds. Default 10.
     * @param repeats How often the subjects are split into folds afresh, up to 50. Default 1. Take 10 for a result to quote, since one split can mislead.
     * @param selectSignals Whether a penalty may remove a whole signal. The choice is made afresh in each fold, and the p-values ignore it.
     * @param seed Fixes the folds. Default 1.
     * @param smoothing How to smooth each trace.
     * @param selection Which readings of each subject to use. Default: all.
     */
    record OutcomeModelRequest(
            String outcome,
            @Nullable List<String> covariates,
            @Nullable List<Signal> signals,
            @Nullable Criterion criterion,
            @Nullable Family family,
            @Nullable String groupBy,
            @Between(min = 2, max = 100) @Nullable Integer folds,
            @Between(min = 1, max = 50) @Nullable Integer repeats,
            @Nullable Boolean selectSignals,
            @Nullable Long seed,
            @Nullable SmoothingOptions smoothing,
            @Nullable Selection selection) {}

    /** Train an outcome model. It uses the members with complete data, and lists the others. */
    @PostMapping("/cohorts/{cohortId}/outcome-models")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job trainOutcomeModel(
            Submitter submitter, @PathVariable String cohortId, @RequestBody OutcomeModelRequest request) {

        ModelSettings settings = ModelSettings.of(
                request.covariates(),
                request.criterion(),
                request.groupBy(),
                request.folds(),
                request.repeats(),
                request.selectSignals(),
                request.seed(),
                request.smoothing(),
                request.selection());
        String outcome = Variables.name("outcome", request.outcome());
        settings.variables(outcome);
        List<Signal> signals =
                Check.distinct("signals", requireNonNullElse(request.signals(), List.of(Signal.GLUCOSE)), 3);
        return jobs.start(
                submitter,
                cohortId,
                OutcomeModelJob.JOB,
                new OutcomeModelJob.Request(
                        cohortId, outcome, requireNonNullElse(request.family(), Family.GAUSSIAN), signals, settings));
    }

    /** Get an outcome model. As CSV, its subjects with their fitted and held-out values.
     *
     * @param cursor The next of the page before.
     * @param limit How many members at most, in subjects and leftOut together. Default: all of them.
     */
    @GetMapping(
            path = "/outcome-models/{modelId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Study<OutcomeModel, OutcomeModel.FittedSubject> getOutcomeModel(
            Tenant tenant,
            @PathVariable UUID modelId,
            @RequestParam(required = false) @Nullable String cursor,
            @RequestParam(required = false) @Between(min = 1, max = 1000) @Nullable Integer limit) {
        return studies.get(tenant, OutcomeModel.KIND, modelId, new Paging(cursor, limit));
    }

    /**
     * Get a model's fitted surfaces F(u, p).
     *
     * @param unit The unit of glucose. Default mg/dL.
     */
    @GetMapping(
            path = "/outcome-models/{modelId}/surfaces",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Surfaces getSurfaces(
            Tenant tenant, @PathVariable UUID modelId, @RequestParam(required = false) @Nullable GlucoseUnit unit) {
        return Surfaces.of(
                studies.trained(tenant, OutcomeModel.KIND, modelId), requireNonNullElse(unit, GlucoseUnit.MG_DL));
    }

    /**
     * Draw a model's surfaces as heat maps, faded where no subject has data.
     *
     * @param unit The unit of glucose. Default mg/dL.
     */
    @GetMapping(path = "/outcome-models/{modelId}/charts/surfaces", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawSurfaces(
            Tenant tenant, @PathVariable UUID modelId, @RequestParam(required = false) @Nullable GlucoseUnit unit) {
        return RegressionCharts.surfaces(getSurfaces(tenant, modelId, unit));
    }

    /** Predict a stored subject's outcome. */
    @PostMapping("/outcome-models/{modelId}/predictions")
    @Needs(READER)
    OutcomePredictions.OutcomePrediction predictOutcome(
            Tenant tenant, @PathVariable UUID modelId, @RequestBody OutcomePredictions.OutcomeQuestion question) {
        return workload.analyse(
                tenant, Pace.QUICK, "outcome-prediction", () -> predictions.predict(tenant, modelId, question));
    }
}
