package org.glucoscope.glucodensity.wasserstein;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.glucoscope.cohorts.CohortJobs;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Study;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Regression on a distribution, and of one. */
@Tag(name = "Wasserstein tools")
@RestController
@RequestMapping("/api/v1")
record CurveRegressionController(
        CohortJobs jobs, Studies studies, KernelModels kernels, DistributionModels distributions, Workload workload) {
    /**
     * A kernel model to train, on up to 1000 subjects.
     *
     * @param outcome The variable to predict.
     * @param method Default KERNEL_RIDGE.
     * @param groupBy A variable that is the same for one person's repeated recordings, which then stay in one fold.
     * @param seed Fixes the folds. Default 1.
     * @param curves What to regress on.
     */
    record KernelModelRequest(
            String outcome,
            KernelModels.@Nullable KernelMethod method,
            @Nullable String groupBy,
            @Nullable Long seed,
            @Nullable Curves curves) {}

    /**
     * A distribution model to fit.
     *
     * @param covariates The variables to regress on: numbers, or categories.
     * @param seed Fixes the folds. Default 1.
     * @param curves What to explain.
     */
    record DistributionModelRequest(
            List<String> covariates,
            @Nullable Long seed,
            @Nullable Curves curves) {}

    /**
     * The covariates to predict for.
     *
     * @param variables A value for each of the model's covariates.
     */
    record CovariateQuestion(Map<String, @Nullable Object> variables) {}

    /** Regress an outcome on a distribution through a kernel. */
    @PostMapping("/cohorts/{cohortId}/kernel-models")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job trainKernelModel(Submitter submitter, @PathVariable String cohortId, @RequestBody KernelModelRequest request) {
        return jobs.start(
                submitter,
                cohortId,
                KernelModels.JOB,
                new KernelModels.Request(
                        cohortId,
                        Variables.name("outcome", request.outcome()),
                        requireNonNullElse(request.method(), KernelModels.KernelMethod.KERNEL_RIDGE),
                        request.groupBy() == null ? null : Variables.name("groupBy", request.groupBy()),
                        requireNonNullElse(request.seed(), 1L),
                        Curves.choose(request.curves())));
    }

    /** Get a kernel model. */
    @GetMapping(
            path = "/kernel-models/{modelId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Study<KernelModels.KernelModel, KernelModels.KernelSubject> getKernelModel(
            Tenant tenant, @PathVariable UUID modelId) {
        return studies.get(tenant, KernelModels.KIND, modelId);
    }

    /** Predict a stored subject's outcome from a kernel model. */
    @PostMapping("/kernel-models/{modelId}/predictions")
    @Needs(READER)
    KernelModels.KernelPrediction predictByKernel(
            Tenant tenant, @PathVariable UUID modelId, @RequestBody CurveSource.SubjectQuestion question) {
        return workload.analyse(
                tenant, Pace.SLOW, "kernel-prediction", () -> kernels.predict(tenant, modelId, question));
    }

    /** Regress a distribution on covariates. */
    @PostMapping("/cohorts/{cohortId}/distribution-models")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job fitDistributionModel(
            Submitter submitter, @PathVariable String cohortId, @RequestBody DistributionModelRequest request) {
        List<String> covariates = Variables.names("covariates", request.covariates());
        if (covariates.isEmpty()) {
            throw Refusal.invalid("covariates must name at least one variable.");
        }
        return jobs.start(
                submitter,
                cohortId,
                DistributionModels.JOB,
                new DistributionModels.Request(
                        cohortId, covariates, requireNonNullElse(request.seed(), 1L), Curves.choose(request.curves())));
    }

    /** Get a distribution model. */
    @GetMapping(
            path = "/distribution-models/{modelId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Study<DistributionModels.DistributionModel, DistributionModels.DistributionSubject> getDistributionModel(
            Tenant tenant, @PathVariable UUID modelId) {
        return studies.get(tenant, DistributionModels.KIND, modelId);
    }

    /** Predict the distribution at given covariates. */
    @PostMapping("/distribution-models/{modelId}/predictions")
    @Needs(READER)
    DistributionModels.DistributionPrediction predictDistribution(
            Tenant tenant, @PathVariable UUID modelId, @RequestBody CovariateQuestion question) {
        return distributions.predict(tenant, modelId, Variables.of(Check.present("variables", question.variables())));
    }
}
