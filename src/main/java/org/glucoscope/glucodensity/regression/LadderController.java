package org.glucoscope.glucodensity.regression;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.glucoscope.cohorts.CohortJobs;
import org.glucoscope.glucodensity.SmoothingOptions;
import org.glucoscope.glucodensity.regression.method.Criterion;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Study;
import org.glucoscope.subjects.Selection;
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

/** Regression of an outcome on covariates and quantile functions. */
@Tag(name = "Outcome models")
@RestController
@RequestMapping("/api/v1")
record LadderController(CohortJobs jobs, Studies studies) {
    /**
     * A ladder to fit.
     *
     * @param outcomes Up to ten variables to predict. Each uses the subjects who have it and the covariates.
     * @param covariates The variables of rung 1. One that is also an outcome is left out of that outcome's ladder.
     * @param aboveRangeMgDl The threshold of rung 2's time above range. Default 140.
     * @param criterion How smoothing parameters are chosen. Default REML.
     * @param groupBy A variable that is the same for one person's repeated recordings, which then stay in one fold.
     * @param folds The number of cross-validation folds. Default 10.
     * @param repeats How often the subjects are split into folds afresh, up to 50. Default 1. Take 10 for a result to quote, since one split can mislead.
     * @param selectSignals Whether a penalty may remove a whole signal. The choice is made afresh in each fold, and the p-values ignore it.
     * @param seed Fixes the folds and the intervals. Default 1.
     * @param smoothing How to smooth each trace.
     * @param selection Which readings of each subject to use. Default: all.
     */
    record LadderRequest(
            List<String> outcomes,
            @Nullable List<String> covariates,
            @Between(min = 70, max = 400) @Nullable Double aboveRangeMgDl,
            @Nullable Criterion criterion,
            @Nullable String groupBy,
            @Between(min = 2, max = 100) @Nullable Integer folds,
            @Between(min = 1, max = 50) @Nullable Integer repeats,
            @Nullable Boolean selectSignals,
            @Nullable Long seed,
            @Nullable SmoothingOptions smoothing,
            @Nullable Selection selection) {}

    /** Fit the paper's five models, and test on held-out subjects whether each adds anything. */
    @PostMapping("/cohorts/{cohortId}/ladders")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job fitLadder(Submitter submitter, @PathVariable String cohortId, @RequestBody LadderRequest request) {
        List<String> outcomes = Variables.names("outcomes", Check.distinct("outcomes", request.outcomes(), 10));
        if (outcomes.isEmpty()) {
            throw Refusal.invalid("outcomes must name at least one variable.");
        }
        return jobs.start(
                submitter,
                cohortId,
                LadderJob.JOB,
                new LadderJob.Request(
                        cohortId,
                        outcomes,
                        Check.between("aboveRangeMgDl", request.aboveRangeMgDl(), 140, 70, 400),
                        ModelSettings.of(
                                request.covariates(),
                                request.criterion(),
                                request.groupBy(),
                                request.folds(),
                                request.repeats(),
                                request.selectSignals(),
                                request.seed(),
                                request.smoothing(),
                                request.selection())));
    }

    /** Get a ladder. As CSV, one row for each outcome and rung. */
    @GetMapping(
            path = "/ladders/{studyId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Study<Ladder, Ladder.LadderSubject> getLadder(Tenant tenant, @PathVariable UUID studyId) {
        return studies.get(tenant, Ladder.KIND, studyId);
    }

    /** Draw a ladder's adjusted and cross-validated R². */
    @GetMapping(path = "/ladders/{studyId}/charts/ladder", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawLadder(Tenant tenant, @PathVariable UUID studyId) {
        return RegressionCharts.ladder(getLadder(tenant, studyId).summary());
    }
}
