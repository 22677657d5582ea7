package org.glucoscope.meals;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.glucoscope.baseline.BaselineOptions;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.cohorts.CohortJobs;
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
import org.glucoscope.trace.MealType;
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

/** Tools for nutrition studies. */
@Tag(name = "Meal responses")
@RestController
@RequestMapping("/api/v1")
record BaselineStudyController(CohortJobs jobs, Studies studies) {
    /**
     * A baseline study to run.
     *
     * @param mealTypes The meals to use; one without a type counts as OTHER. Default: breakfasts, whose first value is a fasting one.
     * @param groupBy A variable by which to repeat the figures.
     * @param cuts Splits a numeric groupBy into ranges. Each cut belongs to the range above it.
     * @param baseline Departures from the paper's baseline.
     * @param control The treatment or dish, as for a trial, from whose meals a trial is sized. Default: all meals pooled, whose differences count as noise.
     * @param iaucFall The fall in iAUC that a trial should detect, as a share. Default 0.3.
     * @param icmaxFall That in iCmax. Default 0.25.
     * @param alpha The trial's one-sided level. Default 0.05.
     * @param power Its power. Default 0.8.
     * @param selection Which readings to use, and the unit of the results. Default: all, in mg/dL.
     */
    record BaselineStudyRequest(
            @Nullable List<MealType> mealTypes,
            @Nullable String groupBy,
            @Nullable List<Double> cuts,
            @Nullable BaselineOptions baseline,
            @Nullable String control,
            @Between(min = 0.01, max = 1) @Nullable Double iaucFall,
            @Between(min = 0.01, max = 1) @Nullable Double icmaxFall,
            @Between(min = 1e-4, max = 0.25) @Nullable Double alpha,
            @Between(min = 0.5, max = 0.999) @Nullable Double power,
            @Nullable Selection selection) {}

    /** Compare the 24 h baseline with the value at the meal, calibrate it, and size a trial. */
    @PostMapping("/cohorts/{cohortId}/baseline-studies")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job startBaselineStudy(
            Submitter submitter, @PathVariable String cohortId, @RequestBody BaselineStudyRequest request) {
        List<MealType> types = Check.distinct("mealTypes", request.mealTypes(), 5);
        return jobs.start(
                submitter,
                cohortId,
                BaselineStudyJob.JOB,
                new BaselineStudyJob.Request(
                        cohortId,
                        types.isEmpty() ? List.of(MealType.BREAKFAST) : types,
                        request.groupBy() == null ? null : Variables.name("groupBy", request.groupBy()),
                        Check.distinct("cuts", request.cuts(), 20).stream()
                                .map(cut -> Check.between("cuts", cut, 0, -1e12, 1e12))
                                .sorted()
                                .toList(),
                        request.baseline() == null
                                ? BaselineParameters.PAPER
                                : request.baseline().parameters(),
                        request.control() == null
                                ? null
                                : Variables.name("control", request.control()).strip(),
                        new BaselineStudyJob.Sizing(
                                Check.between("iaucFall", request.iaucFall(), 0.3, 0.01, 1),
                                Check.between("icmaxFall", request.icmaxFall(), 0.25, 0.01, 1),
                                Check.between("alpha", request.alpha(), 0.05, 1e-4, 0.25),
                                Check.between("power", request.power(), 0.8, 0.5, 0.999)),
                        requireNonNullElse(request.selection(), Selection.EVERYTHING)
                                .checked()));
    }

    /** Get a baseline study. Its subjects are one row a meal, which is also the CSV. */
    @GetMapping(
            path = "/baseline-studies/{studyId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Study<BaselineAgreement, BaselineAgreement.ComparedMeal> getBaselineStudy(
            Tenant tenant, @PathVariable UUID studyId) {
        return studies.get(tenant, BaselineAgreement.KIND, studyId);
    }

    /**
     * Draw the correlation and the Bland-Altman plot of the two baselines.
     *
     * @param measure What to compare. Default BASELINE.
     * @param group Only the meals of this group.
     */
    @GetMapping(path = "/baseline-studies/{studyId}/charts/agreement", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawAgreement(
            Tenant tenant,
            @PathVariable UUID studyId,
            @RequestParam(defaultValue = "BASELINE") AgreementChart.Measure measure,
            @RequestParam(required = false) @Nullable String group) {
        Study<BaselineAgreement, BaselineAgreement.ComparedMeal> study = getBaselineStudy(tenant, studyId);
        List<BaselineAgreement.ComparedMeal> meals = study.subjects().stream()
                .filter(meal -> group == null || group.equals(meal.group()))
                .toList();
        if (meals.isEmpty()) {
            throw Refusal.insufficient("The study has no meals in that group.");
        }
        return AgreementChart.of(meals, measure, study.summary().unit(), group);
    }
}
