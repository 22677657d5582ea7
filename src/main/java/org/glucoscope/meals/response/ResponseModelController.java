package org.glucoscope.meals.response;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.glucoscope.cohorts.CohortJobs;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Study;
import org.glucoscope.subjects.Selection;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Models of how far a meal raises a person's glucose, which learn from their earlier meals. */
@Tag(name = "Response models")
@RestController
@RequestMapping("/api/v1")
record ResponseModelController(CohortJobs jobs, Studies studies, ResponsePredictions predictions, Workload workload) {
    /**
     * A response model to train.
     *
     * @param seed Fixes the folds. Default 1.
     * @param selection Which readings and meals to use, and the unit of the scores. Default: all, in mg/dL.
     */
    record ResponseModelRequest(
            @Nullable Long seed, @Nullable Selection selection) {}

    /** Train a response model on a cohort's meals, and score it on held-out people beside simple rivals. */
    @PostMapping("/cohorts/{cohortId}/response-models")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job trainResponseModel(
            Submitter submitter, @PathVariable String cohortId, @RequestBody ResponseModelRequest request) {
        return jobs.start(
                submitter,
                cohortId,
                ResponseModelJob.JOB,
                new ResponseModelJob.Request(
                        cohortId,
                        requireNonNullElse(request.seed(), 1L),
                        requireNonNullElse(request.selection(), Selection.EVERYTHING)
                                .checked()));
    }

    /** Get a response model. Its subjects are one row a scored meal, which is also the CSV. */
    @GetMapping(
            path = "/response-models/{modelId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Study<ResponseModel, ResponseModel.HeldOutRise> getResponseModel(Tenant tenant, @PathVariable UUID modelId) {
        return studies.get(tenant, ResponseModel.KIND, modelId);
    }

    /** Predict the rise after a subject's logged meals, or after a planned one, from nothing later than the meal. */
    @PostMapping(
            path = "/response-models/{modelId}/predictions",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    ResponsePredictions.RisePredictions predictRises(
            Tenant tenant, @PathVariable UUID modelId, @RequestBody ResponsePredictions.RiseQuestion question) {
        return workload.analyse(
                tenant, Pace.SLOW, "response-prediction", () -> predictions.predict(tenant, modelId, question));
    }

    /** Draw the observed rises against their held-out predictions. */
    @GetMapping(path = "/response-models/{modelId}/charts/predictions", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawRises(Tenant tenant, @PathVariable UUID modelId) {
        return ResponseModel.chart(getResponseModel(tenant, modelId));
    }
}
