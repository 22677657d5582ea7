package org.glucoscope.meals.response;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.digests.Digest;
import org.glucoscope.meals.MealBudget;
import org.glucoscope.meals.response.method.HeldOutMeal;
import org.glucoscope.meals.response.method.Occasion;
import org.glucoscope.meals.response.method.ResponseEvaluation;
import org.glucoscope.meals.response.method.ResponseModels;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyText;
import org.glucoscope.studies.StudyType;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.springframework.stereotype.Service;

/** Scores a response model on held-out people, then trains it on all of them. */
@Service
class ResponseModelJob
        extends StudyType<ResponseModelJob.Request, ResponseModel, ResponseModel.HeldOutRise, ResponseModel.Fitted> {
    record Request(String cohort, long seed, Selection selection) implements StudyType.Request {}

    static final JobKind<Request> JOB = new JobKind<>("response-model", Request.class);

    private static final int FEWEST_SUBJECTS = 10;
    private static final int FEWEST_MEALS = 60;

    private record Member(List<Occasion> meals, int interval, List<Warning> warnings) {}

    private final CohortWork cohorts;
    private final MealRepository meals;
    private final Workload workload;

    ResponseModelJob(CohortWork cohorts, MealRepository meals, Workload workload) {
        super(ResponseModel.KIND, JOB, ResponseModels.VERSION);
        this.cohorts = cohorts;
        this.meals = meals;
        this.workload = workload;
    }

    @Override
    protected Computed<ResponseModel, ResponseModel.HeldOutRise, ResponseModel.Fitted> compute(
            List<Subject> members, Request request, Progress progress) {
        MealBudget budget = new MealBudget(meals, MealBudget.USUAL);
        Gathered<Member> data = cohorts.gatherReadings(
                members,
                request.selection(),
                progress.stage(0, 0.3),
                selected -> member(selected, budget.mealsOf(selected)));
        List<List<Occasion>> people = data.values().stream().map(Member::meals).toList();
        long scorable = people.stream()
                .flatMap(List::stream)
                .filter(Occasion::isScorable)
                .count();
        if (people.size() < FEWEST_SUBJECTS || scorable < FEWEST_MEALS) {
            throw Refusal.insufficient("A model needs " + FEWEST_MEALS + " meals from " + FEWEST_SUBJECTS
                    + " subjects, each with its carbohydrate and with readings from two hours before to two hours after. There are "
                    + scorable + " from " + people.size() + ".");
        }
        GlucoseUnit unit = request.selection().unitOrDefault();
        List<HeldOutMeal> held = HeldOutMeal.of(people, request.seed(), workload, progress.stage(0.3, 0.9));
        ResponseEvaluation evaluation = ResponseEvaluation.of(held, unit, request.seed());
        Map<Integer, List<HeldOutMeal>> bySubject = held.stream().collect(Collectors.groupingBy(HeldOutMeal::subject));
        List<Warning> warnings = new ArrayList<>(data.warnings(Member::warnings));
        long unscored = people.stream().mapToLong(List::size).sum() - scorable;
        if (unscored > 0) {
            warnings.add(new Warning(
                    WarningCode.MEALS_LEFT_OUT,
                    unscored + " meals lack their carbohydrate, or readings before or after them."));
        }
        if (evaluation.score().rmse() >= evaluation.meanRmse()) {
            warnings.add(new Warning(
                    WarningCode.NO_SKILL,
                    "On held-out people the predictions are no better than the mean. Do not use this model."));
        }
        return new Computed<>(
                new ResponseModel(unit, people.size(), evaluation),
                new ResponseModel.Fitted(
                        ResponseModels.train(people),
                        request.selection().sensor(),
                        data.values().stream()
                                .map(Member::interval)
                                .distinct()
                                .sorted()
                                .toList()),
                data.rows((subject, i) -> requireNonNull(bySubject.get(i)).stream()
                        .map(meal -> new ResponseModel.HeldOutRise(
                                subject.id(),
                                meal.occasion().meal().time(),
                                meal.fold(),
                                unit.fromMgDl(meal.occasion().observed()),
                                unit.fromMgDl(meal.forecast().predicted()),
                                unit.fromMgDl(meal.forecast().low()),
                                unit.fromMgDl(meal.forecast().high())))
                        .toList()),
                data.leftOut(),
                warnings,
                data.digest(member -> Digest.of(StoredJson.write(member.meals()))));
    }

    @Override
    protected StudyText describe(Study<ResponseModel, ResponseModel.HeldOutRise> study) {
        return ResponseReport.of(study);
    }

    /** Nothing in it describes a group smaller than the cohort. */
    @Override
    protected Optional<Kept<ResponseModel, ResponseModel.Fitted>> afterErasure(
            ResponseModel summary,
            Supplier<ResponseModel.Fitted> model,
            Remaining<ResponseModel.HeldOutRise> remaining) {
        return Kept.of(summary);
    }

    private static Member member(SelectedTrace selected, List<Meal> eaten) {
        List<Occasion> occasions = Occasion.of(eaten, selected.context(), selected.clock());
        if (occasions.stream().noneMatch(Occasion::isScorable)) {
            throw Refusal.insufficient("No meal has its carbohydrate, and readings before and after it.");
        }
        return new Member(occasions, selected.trace().intervalMinutes(), ResponsePredictions.aboutSubject(selected));
    }
}
