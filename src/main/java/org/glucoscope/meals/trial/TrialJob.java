package org.glucoscope.meals.trial;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.baseline.Baselines;
import org.glucoscope.baseline.method.Baseline;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.digests.Digest;
import org.glucoscope.meals.MealBudget;
import org.glucoscope.meals.trial.method.NextTrial;
import org.glucoscope.meals.trial.method.TreatmentMean;
import org.glucoscope.meals.trial.method.TrialFit;
import org.glucoscope.meals.trial.method.Visit;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyText;
import org.glucoscope.studies.StudyType;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.warnings.Warning;
import org.springframework.stereotype.Service;

/** Analyses a cohort's meals as a crossover trial. */
@Service
class TrialJob extends StudyType<TrialJob.Request, Trial, Trial.TrialMeal, Void> {
    /** Empty lists of treatments and of types mean all. */
    record Request(
            String cohort,
            String control,
            Trial.Response response,
            Trial.Level baseline,
            List<String> treatments,
            List<MealType> mealTypes,
            boolean periodEffect,
            boolean dropOverlapped,
            double fall,
            double alpha,
            double power,
            Selection selection)
            implements StudyType.Request {}

    static final JobKind<Request> JOB = new JobKind<>("trial", Request.class);

    private static final int MOST_PERIODS = 50;

    private record Member(List<MeasuredMeal> meals, List<Warning> warnings) {}

    private final CohortWork cohorts;
    private final MealRepository meals;

    TrialJob(CohortWork cohorts, MealRepository meals) {
        super(Trial.KIND, JOB, TrialFit.VERSION);
        this.cohorts = cohorts;
        this.meals = meals;
    }

    @Override
    protected Computed<Trial, Trial.TrialMeal, Void> compute(
            List<Subject> members, Request request, Progress progress) {
        MealBudget budget = new MealBudget(meals, MealBudget.USUAL);
        Gathered<Member> all = cohorts.gatherReadings(
                members,
                request.selection(),
                progress.stage(0, 0.9),
                selected -> measure(selected, budget.mealsOf(selected), request));
        Map<Subject, List<MeasuredMeal>> measured = all.rows(
                (subject, i) -> requireNonNull(all.included().get(subject)).meals());
        TrialMeals trial = new TrialMeals(measured, request);
        Gathered<Member> data = all.without((subject, member) -> Optional.of("No meal of theirs could be used.")
                .filter(why ->
                        requireNonNull(trial.rows().get(subject)).stream().allMatch(meal -> meal.reason() != null)));
        List<Visit> visits = trial.visits();
        if (request.periodEffect() && visits.stream().anyMatch(visit -> visit.period() > MOST_PERIODS)) {
            throw Refusal.invalid("periodEffect takes at most " + MOST_PERIODS + " test meals a subject.");
        }
        TrialFit fit = TrialFit.of(visits, trial.control(), trial.others(), request.periodEffect());
        Trial summary = new Trial(
                request.selection().unitOrDefault(),
                request.response(),
                request.baseline(),
                trial.control(),
                trial.areDishes(),
                data.included().size(),
                visits.size(),
                fit,
                Lists.concat(List.of(trial.control()), trial.others()).stream()
                        .map(name -> TreatmentMean.of(visits, name))
                        .toList(),
                NextTrial.of(
                        Visit.means(visits, trial.control(), Visit::response),
                        fit.residualSd(),
                        request.fall(),
                        request.alpha(),
                        request.power()));
        return new Computed<>(
                summary,
                null,
                trial.rows(),
                data.leftOut(),
                Stream.of(fit.warnings(visits, trial.control()), trial.warnings(), data.warnings(Member::warnings))
                        .flatMap(List::stream)
                        .toList(),
                Digest.of(StoredJson.write(visits)));
    }

    @Override
    protected StudyText describe(Study<Trial, Trial.TrialMeal> study) {
        return TrialReport.of(study);
    }

    @Override
    protected Optional<Kept<Trial, Void>> afterErasure(
            Trial summary, Supplier<Void> model, Remaining<Trial.TrialMeal> remaining) {
        return summary.among(remaining.allRows()).flatMap(Kept::of);
    }

    private static Member measure(SelectedTrace selected, List<Meal> eaten, Request request) {
        Baseline baseline = new Baseline(selected.context(), BaselineParameters.PAPER);
        return new Member(
                IntStream.range(0, eaten.size())
                        .filter(i -> request.mealTypes().isEmpty()
                                || request.mealTypes().contains(eaten.get(i).typeOrOther()))
                        .mapToObj(i -> MeasuredMeal.of(eaten, i, selected.context(), baseline, request))
                        .toList(),
                selected.warningsWithMealsAnd(
                        request.baseline() == Trial.Level.CGB ? Baselines.validityWarnings(selected) : List.of()));
    }
}
