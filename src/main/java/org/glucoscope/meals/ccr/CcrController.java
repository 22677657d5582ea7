package org.glucoscope.meals.ccr;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.glucoscope.cohorts.CohortJobs;
import org.glucoscope.meals.ccr.method.Preset;
import org.glucoscope.meals.ccr.method.Recipe;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.studies.Studies;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.MealType;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Models that estimate, from its glucose response, what share of a meal's energy came from carbohydrate. */
@Tag(name = "Carbohydrate ratio")
@RestController
@RequestMapping("/api/v1")
record CcrController(
        CohortJobs jobs,
        Studies studies,
        CcrPredictions predictions,
        Traces traces,
        Diaries diaries,
        Workload workload) {
    /**
     * A ratio model to train.
     *
     * @param preset BEST (default); PAPER for the paper's recipe, which takes minutes; or QUICK.
     * @param seed Fixes the folds and the learners. Default 1.
     * @param mealTypes The meals to use; one without a type counts as OTHER. Default: breakfasts and lunches.
     * @param fusion How two sensors are weighed. Default: RMSE under PAPER, and otherwise EQUAL.
     * @param dropDiscordant Whether to leave out meals on which two sensors differ by more than 18 mg/dL.
     * @param fibreKcalPerGram The energy of fibre in the ratio's denominator. Default 0.
     * @param chooseFibre Whether to choose that within each fold instead, which makes the scores incomparable.
     * @param selection Which readings and meals to use. Default: all, from up to two sensors.
     */
    record CcrModelRequest(
            @Nullable Preset preset,
            @Nullable Long seed,
            @Nullable List<MealType> mealTypes,
            Recipe.@Nullable Fusion fusion,
            @Nullable Boolean dropDiscordant,
            @Between(min = 0, max = 4) @Nullable Double fibreKcalPerGram,
            @Nullable Boolean chooseFibre,
            @Nullable Selection selection) {
        Recipe recipe() {
            Recipe usual = Recipe.of(requireNonNullElse(preset, Preset.BEST), requireNonNullElse(seed, 1L));
            List<MealType> types = Check.distinct("mealTypes", mealTypes, 5);
            return new Recipe(
                    usual.preset(),
                    types.isEmpty() ? usual.mealTypes() : types,
                    requireNonNullElse(fusion, usual.fusion()),
                    Boolean.TRUE.equals(dropDiscordant),
                    Boolean.TRUE.equals(chooseFibre)
                            ? null
                            : Check.between("fibreKcalPerGram", fibreKcalPerGram, 0, 0, 4),
                    usual.seed());
        }
    }

    /** Train a ratio model on a cohort's labelled meals, and evaluate it on held-out subjects. */
    @PostMapping("/cohorts/{cohortId}/ccr-models")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job trainCcrModel(Submitter submitter, @PathVariable String cohortId, @RequestBody CcrModelRequest request) {
        return jobs.start(
                submitter,
                cohortId,
                CcrModelJob.JOB,
                new CcrModelJob.Request(
                        cohortId,
                        request.recipe(),
                        requireNonNullElse(request.selection(), Selection.EVERYTHING)
                                .checked()));
    }

    /** Get a ratio model with its configuration. As CSV, the out-of-fold predictions with their folds. */
    @GetMapping(
            path = "/ccr-models/{modelId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    CcrModel getCcrModel(Tenant tenant, @PathVariable UUID modelId) {
        return CcrModel.of(studies.get(tenant, CcrModel.KIND, modelId));
    }

    /** Predict the ratios of a stored subject's meals. */
    @PostMapping(
            path = "/ccr-models/{modelId}/predictions",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    CcrPredictions.MealPredictions predictRatios(
            Tenant tenant, @PathVariable UUID modelId, @RequestBody CcrPredictions.MealQuestion question) {
        return workload.analyse(
                tenant, Pace.SLOW, "ccr-prediction", () -> predictions.predict(tenant, modelId, question));
    }

    /** Draw the held-out predictions against the true ratios. */
    @GetMapping(path = "/ccr-models/{modelId}/charts/predictions", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawPredictions(Tenant tenant, @PathVariable UUID modelId) {
        return CcrCharts.predictions(getCcrModel(tenant, modelId));
    }

    /** Draw the held-out predictions in each band of HbA1c. */
    @GetMapping(path = "/ccr-models/{modelId}/charts/strata", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawStrata(Tenant tenant, @PathVariable UUID modelId) {
        return CcrCharts.strata(getCcrModel(tenant, modelId));
    }

    /** Draw the reliability of the held-out predictions. */
    @GetMapping(path = "/ccr-models/{modelId}/charts/reliability", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawReliability(Tenant tenant, @PathVariable UUID modelId) {
        return CcrCharts.reliability(
                getCcrModel(tenant, modelId).summary().evaluation().calibration());
    }

    /**
     * Draw one meal's response, aligned and fused as in the paper.
     *
     * @param meal Its place among the period's covered meals, from 0. Default 0.
     */
    @GetMapping(path = "/subjects/{subjectId}/charts/fused-meal", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawFusedMeal(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @RequestParam(required = false) @Between(min = 0) @Nullable Integer meal) {
        return traces.analyse(
                Pace.SLOW,
                "chart",
                tenant,
                subjectId,
                selection,
                selected -> CcrCharts.fusedMeal(diaries.of(selected), meal, selected.unit()));
    }
}
