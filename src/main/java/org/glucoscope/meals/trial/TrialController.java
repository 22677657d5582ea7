package org.glucoscope.meals.trial;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.glucoscope.cohorts.CohortJobs;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.meals.MealBudget;
import org.glucoscope.meals.trial.method.Contrast;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Study;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Variables;
import org.glucoscope.trace.MealType;
import org.glucoscope.trace.Period;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Crossover trials of foods: contrasts between treatments, and the size of the next trial. */
@Tag(name = "Trials")
@RestController
@RequestMapping("/api/v1")
record TrialController(CohortJobs jobs, Studies studies, CohortWork cohorts, MealRepository meals, Workload workload) {
    /**
     * A trial to analyse.
     *
     * @param control The treatment to compare with. For meals without treatments, a dish by its whole grams of carbohydrate, protein, fat and any fibre, as in 66/22/10.
     * @param response Default IAUC.
     * @param baseline What the response is measured from. Default AT_MEAL.
     * @param treatments Those to compare with the control. Default: all.
     * @param mealTypes The meals to use; one without a type counts as OTHER. Default: all.
     * @param periodEffect Whether each subject's first, second and later test meals get a term of their own.
     * @param dropOverlapped Whether to leave out a meal that has another within two hours.
     * @param fall The fall that the next trial should detect, as a share. Default 0.3 for iAUC, and 0.25 for iCmax.
     * @param alpha That trial's one-sided level. Default 0.05.
     * @param power Its power. Default 0.8.
     * @param selection Which readings to use, and the unit of the results. Default: all, in mg/dL.
     */
    record TrialRequest(
            String control,
            Trial.@Nullable Response response,
            Trial.@Nullable Level baseline,
            @Nullable List<String> treatments,
            @Nullable List<MealType> mealTypes,
            @Nullable Boolean periodEffect,
            @Nullable Boolean dropOverlapped,
            @Between(min = 0.01, max = 1) @Nullable Double fall,
            @Between(min = 1e-4, max = 0.25) @Nullable Double alpha,
            @Between(min = 0.5, max = 0.999) @Nullable Double power,
            @Nullable Selection selection) {}

    /** List the treatments and repeated dishes of a cohort's meals. They come as one page, with at most 100 of each. */
    @GetMapping("/cohorts/{cohortId}/treatments")
    @Needs(READER)
    Page<TreatmentChoice> listTreatments(Tenant tenant, @PathVariable String cohortId) {
        MealBudget budget = new MealBudget(meals, MealBudget.USUAL);
        return workload.analyse(
                tenant,
                Pace.SLOW,
                "treatments",
                () -> new Page<>(
                        TreatmentChoice.of(cohorts.gather(
                                        cohorts.members(tenant, cohortId),
                                        share -> {},
                                        member -> budget.mealsOf(member, Period.ALL))
                                .values()),
                        null));
    }

    /** Compare the treatments of a cohort's meals with a control, by a mixed model. */
    @PostMapping("/cohorts/{cohortId}/trials")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job analyseTrial(Submitter submitter, @PathVariable String cohortId, @RequestBody TrialRequest request) {
        Trial.Response response = requireNonNullElse(request.response(), Trial.Response.IAUC);
        return jobs.start(
                submitter,
                cohortId,
                TrialJob.JOB,
                new TrialJob.Request(
                        cohortId,
                        Variables.name("control", request.control()).strip(),
                        response,
                        requireNonNullElse(request.baseline(), Trial.Level.AT_MEAL),
                        Variables.names("treatments", request.treatments()),
                        Check.distinct("mealTypes", request.mealTypes(), 5),
                        Boolean.TRUE.equals(request.periodEffect()),
                        Boolean.TRUE.equals(request.dropOverlapped()),
                        Check.between("fall", request.fall(), response == Trial.Response.IAUC ? 0.3 : 0.25, 0.01, 1),
                        Check.between("alpha", request.alpha(), 0.05, 1e-4, 0.25),
                        Check.between("power", request.power(), 0.8, 0.5, 0.999),
                        requireNonNullElse(request.selection(), Selection.EVERYTHING)
                                .checked()));
    }

    /** Get a trial. Its subjects are one row a meal, used or left out, which is also the CSV. */
    @GetMapping(
            path = "/trials/{studyId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Study<Trial, Trial.TrialMeal> getTrial(Tenant tenant, @PathVariable UUID studyId) {
        return studies.get(tenant, Trial.KIND, studyId);
    }

    /** Get a trial's contrasts, as CSV. */
    @GetMapping(path = "/trials/{studyId}/contrasts", produces = Tabular.CSV)
    @Needs(READER)
    Tabular getContrasts(Tenant tenant, @PathVariable UUID studyId) {
        Trial trial = getTrial(tenant, studyId).summary();
        return csv -> csv.records(Contrast.class, trial.fit().contrasts());
    }

    /** Draw a trial's contrasts with their intervals. */
    @GetMapping(path = "/trials/{studyId}/charts/forest", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawForest(Tenant tenant, @PathVariable UUID studyId) {
        return TrialCharts.forest(getTrial(tenant, studyId).summary());
    }

    /** Draw the mean response to each treatment. */
    @GetMapping(path = "/trials/{studyId}/charts/curves", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawMeanCurves(Tenant tenant, @PathVariable UUID studyId) {
        return TrialCharts.curves(getTrial(tenant, studyId).summary());
    }
}
