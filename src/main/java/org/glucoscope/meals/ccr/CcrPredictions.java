package org.glucoscope.meals.ccr;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.meals.ccr.method.CcrEvaluation;
import org.glucoscope.meals.ccr.method.Condition;
import org.glucoscope.meals.ccr.method.Diary;
import org.glucoscope.meals.ccr.method.Ensemble;
import org.glucoscope.meals.ccr.method.MealCase;
import org.glucoscope.meals.ccr.method.OffMenu;
import org.glucoscope.meals.ccr.method.Person;
import org.glucoscope.meals.ccr.method.Personalisation;
import org.glucoscope.meals.ccr.method.Recipe;
import org.glucoscope.meals.ccr.method.learners.Learner;
import org.glucoscope.meals.method.Menu;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.results.Provenance;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Trained;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Applies a stored ratio model to a subject's meals. */
@Service
class CcrPredictions {
    /**
     * Whose meals to predict.
     *
     * @param subject The id of a stored subject.
     * @param time The time of one meal, stored or not. Default: every stored meal of the selection.
     * @param type The type of that meal, if it is not stored.
     * @param personalise Whether the subject's earlier labelled meals correct the later predictions.
     * @param sameMenu Whether the subject eats the dishes of the training cohort. Without it, only a meal that is logged as one of them gets the narrower interval.
     * @param selection Which readings and meals to use. Each meal is compared with the others in it. Default: all.
     */
    record MealQuestion(
            String subject,
            @Nullable Instant time,
            @Nullable MealType type,
            @Nullable Boolean personalise,
            @Nullable Boolean sameMenu,
            @Nullable Selection selection) {}

    /** What makes a prediction less certain. */
    enum Flag {
        ONE_SENSOR,
        NO_CONTEXT,
        FEW_MEALS,
        DISCORDANT,
        FLAT,
        UNTRAINED_TYPE,
        OFF_MENU
    }

    /**
     * One meal's predicted ratio.
     *
     * @param time When it was logged.
     * @param predicted The share of its energy that comes from net carbohydrate; null if its response was not recorded.
     * @param low The lower end of the interval.
     * @param high The upper end.
     * @param coverage The share of held-out meals that lay in such an interval. Null where that was not measured, as for a flat response.
     * @param actual Its ratio from the logged macronutrients, if any. The prediction does not use it.
     * @param flags What makes the prediction less certain.
     * @param reason Why there is none.
     */
    record MealPrediction(
            Instant time,
            @Nullable Double predicted,
            @Nullable Double low,
            @Nullable Double high,
            @Nullable Double coverage,
            @Nullable Double actual,
            List<Flag> flags,
            @Nullable String reason) {}

    /**
     * The predicted ratios of a subject's meals.
     *
     * @param subject Their id.
     * @param level The nominal coverage of the intervals.
     * @param meals One for each meal, in time order.
     * @param warnings What limits the predictions.
     * @param provenance How they were made.
     */
    record MealPredictions(
            String subject, double level, List<MealPrediction> meals, List<Warning> warnings, Provenance provenance)
            implements Tabular {
        @Override
        public void writeTo(Csv csv) {
            csv.records(MealPrediction.class, meals);
        }
    }

    private static final String NOT_COVERED =
            "No sensor has readings from half an hour before the meal to three hours after it.";

    /** Each meal takes some milliseconds, so a request is held to what a person can have eaten. */
    private static final int MOST_MEALS = 10_000;

    private static final int MOST_MEALS_A_DAY = 24;
    private static final int ALWAYS_TAKEN = 500;

    private final Studies studies;
    private final SubjectRepository subjects;
    private final Diaries diaries;
    private final Traces traces;

    CcrPredictions(Studies studies, SubjectRepository subjects, Diaries diaries, Traces traces) {
        this.traces = traces;
        this.studies = studies;
        this.subjects = subjects;
        this.diaries = diaries;
    }

    MealPredictions predict(Tenant tenant, UUID modelId, MealQuestion question) {
        Trained<CcrModel.Summary, ?, CcrModel.Fitted> study = studies.trained(tenant, CcrModel.KIND, modelId);
        CcrModel.Fitted model = study.model();
        Subject subject = subjects.get(tenant, Check.id("subject", Check.present("subject", question.subject())));
        Instant time = question.time() == null ? null : Check.time("time", question.time());
        SelectedTrace selected = traces.select(subject, requireNonNullElse(question.selection(), Selection.EVERYTHING));
        Diary stored = diaries.of(selected);
        Diary diary = time == null ? stored : stored.withMealAt(time, question.type());
        if (diary.meals().isEmpty()) {
            throw Refusal.insufficient("The subject has no meals. Add some, or give the time of one.");
        }
        boolean personalise = Boolean.TRUE.equals(question.personalise());
        // Only personalisation needs predictions for other meals than the one asked for, and only for earlier ones.
        List<Meal> needed = diary.meals().stream()
                .filter(meal -> time == null
                        || meal.time().equals(time)
                        || (personalise && meal.time().isBefore(time)))
                .toList();
        requireFew(needed);
        Person person = Person.of(diary, model.recipe());
        List<MealCase> covered = needed.stream()
                .flatMap(meal -> MealCase.of(diary, meal, model.recipe()).stream())
                .toList();
        double[] ratios = model.ensemble().predict(List.of(new Ensemble.Question(person, covered)));
        double[] predicted = !personalise
                ? ratios
                : Personalisation.apply(
                        ratios,
                        Vectors.of(
                                covered,
                                found -> person.excluded().containsKey(found.meal())
                                        ? Double.NaN
                                        : Recipe.ratio(
                                                found.meal(), model.ensemble().fibreKcalPerGram())));
        boolean sameMenu = Boolean.TRUE.equals(question.sameMenu());
        Map<Meal, MealPrediction> found = IntStream.range(0, covered.size())
                .boxed()
                .collect(Collectors.toMap(
                        i -> covered.get(i).meal(),
                        i -> prediction(study, person, covered.get(i), predicted[i], sameMenu)));
        List<Warning> warnings = new ArrayList<>(selected.warningsWithMealsAnd(studies.warnings(study, subject)));
        if (!model.recipe().preset().learners().stream().allMatch(Learner::isAvailable)) {
            warnings.add(new Warning(
                    WarningCode.LIGHTGBM_UNAVAILABLE,
                    "LightGBM's native library could not be loaded, so the stack goes without it."));
        }
        List<MealPrediction> asked = diary.meals().stream()
                .filter(meal -> time == null || meal.time().equals(time))
                .map(meal -> found.getOrDefault(
                        meal, new MealPrediction(meal.time(), null, null, null, null, null, List.of(), NOT_COVERED)))
                .toList();
        long offMenu = asked.stream()
                .filter(meal -> meal.flags().contains(Flag.OFF_MENU))
                .count();
        if (offMenu > 0) {
            warnings.add(new Warning(
                    WarningCode.OFF_MENU,
                    offMenu + " of " + asked.size()
                            + " meals are not known to come from the training menu. On such meals the model may be no better than a guess,"
                            + " and their intervals are wide. If the subject eats that menu, set sameMenu."));
        }
        return new MealPredictions(
                subject.id(),
                CcrEvaluation.LEVEL,
                asked,
                warnings,
                study.provenance(
                        "ccr-prediction",
                        Recipe.VERSION,
                        Map.of(
                                "model",
                                modelId,
                                "personalise",
                                personalise,
                                "sameMenu",
                                sameMenu,
                                "selection",
                                requireNonNullElse(question.selection(), Selection.EVERYTHING)),
                        Diaries.digest(diary)));
    }

    private static void requireFew(List<Meal> meals) {
        long days = meals.stream()
                .map(meal -> meal.time().truncatedTo(ChronoUnit.DAYS))
                .distinct()
                .count();
        long most = Math.min(MOST_MEALS, Math.max(ALWAYS_TAKEN, MOST_MEALS_A_DAY * days));
        if (meals.size() > most) {
            throw Refusal.tooLarge("There are " + meals.size() + " meals on " + days + " days, and one request takes "
                    + most + " of them. Give the time of one meal, or a shorter selection.");
        }
    }

    /** The interval is the widest of those measured under the conditions that the meal is in. */
    private static MealPrediction prediction(
            Trained<CcrModel.Summary, ?, CcrModel.Fitted> study,
            Person person,
            MealCase meal,
            double ratio,
            boolean sameMenu) {
        CcrModel.Fitted model = study.model();
        OffMenu beyond = study.summary().offMenu();
        List<Condition> conditions = Condition.of(person, meal);
        CcrEvaluation.ConditionAccuracy measured = conditions.stream()
                .map(condition -> requireNonNull(model.conditions().get(condition)))
                .max(Comparator.comparingDouble(CcrEvaluation.ConditionAccuracy::halfWidth))
                .orElseThrow();
        List<Flag> flags = Stream.of(Flag.values())
                .filter(flag -> switch (flag) {
                    case ONE_SENSOR -> conditions.contains(Condition.ONE_SENSOR);
                    case NO_CONTEXT -> conditions.contains(Condition.NO_CONTEXT);
                    case FEW_MEALS -> conditions.contains(Condition.LONE_MEAL);
                    case DISCORDANT -> meal.response().isDiscordant();
                    case FLAT -> meal.isFlat();
                    case UNTRAINED_TYPE ->
                        !model.recipe().mealTypes().contains(meal.meal().typeOrOther());
                    case OFF_MENU -> !isOnMenu(meal.meal(), study.summary(), sameMenu);
                })
                .toList();
        boolean offMenu = flags.contains(Flag.OFF_MENU);
        double halfWidth = Math.max(
                measured.halfWidth(),
                !offMenu ? 0 : beyond == null ? OffMenu.UNMEASURED_HALF_WIDTH : beyond.halfWidth());
        Double coverage = !offMenu ? Double.valueOf(measured.coverage()) : beyond == null ? null : beyond.coverage();
        return new MealPrediction(
                meal.meal().time(),
                ratio,
                Math.max(0, ratio - halfWidth),
                Math.min(1, ratio + halfWidth),
                flags.contains(Flag.FLAT) || flags.contains(Flag.UNTRAINED_TYPE) ? null : coverage,
                Stats.orNull(Recipe.ratio(meal.meal(), model.ensemble().fibreKcalPerGram())),
                flags,
                null);
    }

    /** What was logged goes before what the client says. If the cohort chose freely, its usual errors are those of free choices. */
    private static boolean isOnMenu(Meal meal, CcrModel.Summary model, boolean sameMenu) {
        if (!model.configuration().mealTypes().contains(meal.typeOrOther())) {
            return false;
        }
        OffMenu measured = model.offMenu();
        if (measured == null) {
            return sameMenu;
        }
        return measured.dishes().isEmpty()
                || Menu.dish(meal).map(measured.dishes()::contains).orElse(sameMenu);
    }
}
