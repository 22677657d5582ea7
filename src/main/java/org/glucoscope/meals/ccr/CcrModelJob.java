package org.glucoscope.meals.ccr;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.meals.MealBudget;
import org.glucoscope.meals.ccr.method.CcrEvaluation;
import org.glucoscope.meals.ccr.method.Diary;
import org.glucoscope.meals.ccr.method.Ensemble;
import org.glucoscope.meals.ccr.method.EnsembleTrainer;
import org.glucoscope.meals.ccr.method.HeldOut;
import org.glucoscope.meals.ccr.method.MealCase;
import org.glucoscope.meals.ccr.method.OffMenu;
import org.glucoscope.meals.ccr.method.Participant;
import org.glucoscope.meals.ccr.method.Person;
import org.glucoscope.meals.ccr.method.Recipe;
import org.glucoscope.meals.ccr.method.Stratum;
import org.glucoscope.meals.ccr.method.learners.Learner;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyText;
import org.glucoscope.studies.StudyType;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Evaluates a recipe on held-out subjects, then trains it on all of them. */
@Service
class CcrModelJob extends StudyType<CcrModelJob.Request, CcrModel.Summary, CcrModel.Rows, CcrModel.Fitted> {
    record Request(String cohort, Recipe recipe, Selection selection) implements StudyType.Request {}

    static final JobKind<Request> JOB = new JobKind<>("ccr-model", Request.class);

    private static final int FEWEST_SUBJECTS = 10;
    private static final int FEWEST_MEALS = 50;
    /** Each meal is held in memory under four conditions. */
    private static final int MOST_MEALS = 20_000;

    private record Member(Participant participant, String digest, List<Warning> warnings) {
        Person person() {
            return participant.person();
        }
    }

    private final CohortWork cohorts;
    private final Diaries diaries;
    private final MealRepository meals;

    private final Workload workload;

    CcrModelJob(CohortWork cohorts, Diaries diaries, MealRepository meals, Workload workload) {
        super(CcrModel.KIND, JOB, Recipe.VERSION);
        this.cohorts = cohorts;
        this.diaries = diaries;
        this.meals = meals;

        this.workload = workload;
    }

    @Override
    protected Computed<CcrModel.Summary, CcrModel.Rows, CcrModel.Fitted> compute(
            List<Subject> members, Request request, Progress progress) {
        Recipe recipe = request.recipe();
        Gathered<Member> all = gather(members, request, progress.stage(0, 0.05));
        CcrModel.MealFlow flow =
                CcrModel.MealFlow.of(all.values().stream().map(Member::person).toList());
        Gathered<Member> data = all.without((subject, member) -> Optional.of("No meal passes the filters.")
                .filter(reason -> member.person().scored().isEmpty()));
        requireEnough(data.values(), flow, recipe);
        List<Participant> participants =
                data.values().stream().map(Member::participant).toList();
        List<Learner> learners =
                recipe.preset().learners().stream().filter(Learner::isAvailable).toList();
        EnsembleTrainer trainer = new EnsembleTrainer(recipe, learners, workload);
        HeldOut held = HeldOut.of(participants, trainer, progress.stage(0.05, 0.45));
        OffMenu offMenu = OffMenu.of(participants, held, trainer, progress.stage(0.45, 0.9));
        CcrEvaluation evaluation = CcrEvaluation.of(held, participants, recipe.seed());
        Ensemble ensemble = trainer.train(
                        participants.stream().map(Participant::person).toList(), progress.stage(0.9, 1))
                .ensemble();
        CcrModel.Summary summary = new CcrModel.Summary(recipe, learners, flow, evaluation, offMenu);
        Map<Subject, List<CcrModel.Rows>> rows = data.rows((subject, i) -> List.of(rows(
                subject,
                participants.get(i).person(),
                held,
                Resampling.where(held.subjects().length, row -> held.subjects()[row] == i))));
        all.included()
                .forEach((subject, member) -> rows.computeIfAbsent(
                        subject, key -> List.of(rows(subject, member.person(), held, new int[0]))));
        return new Computed<>(
                summary,
                new CcrModel.Fitted(recipe, ensemble, evaluation.conditions()),
                rows,
                data.leftOut(),
                Lists.concat(data.warnings(Member::warnings), warnings(summary)),
                data.digest(Member::digest));
    }

    @Override
    protected StudyText describe(Study<CcrModel.Summary, CcrModel.Rows> study) {
        return CcrReport.of(CcrModel.of(study));
    }

    @Override
    protected Optional<Kept<CcrModel.Summary, CcrModel.Fitted>> afterErasure(
            CcrModel.Summary summary, Supplier<CcrModel.Fitted> model, Remaining<CcrModel.Rows> remaining) {
        CcrEvaluation evaluation = summary.evaluation()
                .without(stratum -> remaining.tooFew(variables -> Stratum.of(variables.hba1cPercent()) == stratum));
        return Kept.of(new CcrModel.Summary(
                summary.configuration(), summary.learners(), summary.flow(), evaluation, summary.offMenu()));
    }

    private Gathered<Member> gather(List<Subject> members, Request request, Progress progress) {
        MealBudget budget = new MealBudget(meals, MOST_MEALS);
        return cohorts.gatherReadings(members, request.selection(), progress, selected -> {
            Diary diary = diaries.of(selected, budget.mealsOf(selected));
            return new Member(
                    Participant.of(diary, request.recipe()),
                    Diaries.digest(diary),
                    selected.warningsWithMealsAnd(List.of()));
        });
    }

    private static void requireEnough(List<Member> members, CcrModel.MealFlow flow, Recipe recipe) {
        if (members.size() < FEWEST_SUBJECTS || flow.scored() < FEWEST_MEALS) {
            throw Refusal.insufficient("A model needs " + FEWEST_MEALS + " scored meals from " + FEWEST_SUBJECTS
                    + " subjects. Of " + flow.meals() + " meals, " + flow.ofType() + " are of the types "
                    + recipe.mealTypes() + ", " + flow.covered() + " are covered, " + flow.notFlat()
                    + " are not flat, and " + flow.scored() + " from " + members.size()
                    + " subjects have carbohydrate, protein and fat.");
        }
        if (Stats.isConstant(members.stream()
                .flatMap(member -> member.person().scored().stream())
                .mapToDouble(found -> Recipe.ratio(found.meal(), 0))
                .toArray())) {
            throw new Refusal(ProblemCode.CONSTANT_OUTCOME, "Every meal has the same ratio.");
        }
    }

    private static CcrModel.Rows rows(Subject subject, Person person, HeldOut held, int[] rows) {
        List<MealCase> scored = person.scored();
        return new CcrModel.Rows(
                Lists.of(rows.length, i -> {
                    MealCase found = scored.get(i);
                    return new CcrModel.ScoredMeal(
                            subject.id(),
                            found.meal().time(),
                            Instant.ofEpochSecond(found.response().start()),
                            found.meal().typeOrOther(),
                            held.folds()[rows[i]],
                            held.actual()[rows[i]],
                            held.predicted()[rows[i]],
                            found.response().isDiscordant(),
                            Stratum.of(subject.variables().hba1cPercent()));
                }),
                person.excluded().entrySet().stream()
                        .map(entry -> new CcrModel.ExcludedMeal(
                                subject.id(), entry.getKey().time(), entry.getValue()))
                        .toList());
    }

    private static List<Warning> warnings(CcrModel.Summary summary) {
        Recipe recipe = summary.configuration();
        List<Warning> warnings = new ArrayList<>(List.of(new Warning(
                WarningCode.SAME_MENU,
                "The evaluation holds for new people who eat like this cohort."
                        + beyondTheMenu(requireNonNull(summary.offMenu())))));
        if (summary.learners().size() < recipe.preset().learners().size()) {
            warnings.add(
                    new Warning(
                            WarningCode.LIGHTGBM_UNAVAILABLE,
                            "LightGBM's native library could not be loaded, so the stack goes without it. Install libgomp, or libomp on macOS."));
        }
        if (recipe.fibreKcalPerGram() == null) {
            warnings.add(
                    new Warning(
                            WarningCode.TARGET_CHOSEN_IN_FOLDS,
                            "The energy of fibre was chosen in each fold, which changes the target. The scores cannot be compared with others."));
        }
        if (requireNonNullElse(
                        requireNonNull(summary.evaluation().intervals().get("r"))
                                .low(),
                        0.0)
                <= 0) {
            warnings.add(
                    new Warning(
                            WarningCode.NO_SKILL,
                            "The predictions do not correlate with the true ratios on held-out subjects. Do not use this model."));
        }
        return warnings;
    }

    private static String beyondTheMenu(OffMenu offMenu) {
        BiFunction<String, OffMenu.@Nullable HardScore, String> told = (meals, score) -> score == null
                ? ""
                : String.format(
                        Locale.ROOT,
                        " On %s the RMSE is %.3f, where guessing the mean gives %.3f.",
                        meals,
                        score.accuracy().rmse(),
                        score.meanRmse());
        return told.apply("dishes that the model has not seen", offMenu.newDishes())
                + told.apply("freely chosen meals", offMenu.freeChoice());
    }
}
