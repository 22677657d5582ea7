package org.glucoscope.meals.response;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.glucoscope.digests.Digest;
import org.glucoscope.meals.response.method.Forecast;
import org.glucoscope.meals.response.method.Inputs;
import org.glucoscope.meals.response.method.Occasion;
import org.glucoscope.meals.response.method.ResponseModels;
import org.glucoscope.meals.response.method.TrainingRange;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.results.Provenance;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Trained;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Period;
import org.glucoscope.uploads.BatchBuilder;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Applies a stored response model to a subject's logged meals, or to one that they plan. */
@Service
class ResponsePredictions {
    /**
     * Whose meals to predict.
     *
     * @param subject The id of a stored subject.
     * @param planned A meal to predict in place of the logged ones. It needs its time and carbohydrate, and is not stored.
     * @param selection Which readings and meals to learn from, and the unit. Default: all, from the model's sensor if the subject has it.
     */
    record RiseQuestion(
            String subject,
            @Nullable Meal planned,
            @Nullable Selection selection) {}

    /**
     * One meal's rise: the highest glucose within two hours, over the mean of the half hour before.
     *
     * @param time When it begins.
     * @param observed What the readings show; null if they do not cover it yet. The prediction does not use it.
     * @param predicted What was to be expected when it began.
     * @param low The lower end of the 90 % interval.
     * @param high The upper end.
     * @param inputs What the prediction had to go on.
     * @param earlierMeals How many of the subject's meals it has learnt from.
     * @param outsideTrainingRange The inputs in which the meal lies beyond the training meals.
     * @param reason Why there is no prediction.
     */
    record RisePrediction(
            Instant time,
            @Nullable Double observed,
            @Nullable Double predicted,
            @Nullable Double low,
            @Nullable Double high,
            @Nullable Inputs inputs,
            int earlierMeals,
            List<TrainingRange.Input> outsideTrainingRange,
            @Nullable String reason) {}

    /**
     * The predicted rises after a subject's meals. They are no advice on insulin or any other medicine.
     *
     * @param subject Their id.
     * @param unit The unit of glucose.
     * @param level The nominal coverage of the intervals.
     * @param meals One for each meal, in time order.
     * @param warnings What limits the predictions.
     * @param provenance How they were made.
     */
    record RisePredictions(
            String subject,
            GlucoseUnit unit,
            double level,
            List<RisePrediction> meals,
            List<Warning> warnings,
            Provenance provenance)
            implements Tabular {
        @Override
        public void writeTo(Csv csv) {
            csv.records(RisePrediction.class, meals);
        }
    }

    private static final int MOST_MEALS = 10_000;
    private static final Warning NO_ADVICE = new Warning(
            WarningCode.NO_DOSING_ADVICE,
            "The model knows nothing of insulin, other medicines or exercise. Do not use it to choose a dose.");

    private final Studies studies;
    private final SubjectRepository subjects;
    private final MealRepository meals;
    private final Traces traces;

    ResponsePredictions(Studies studies, SubjectRepository subjects, MealRepository meals, Traces traces) {
        this.studies = studies;
        this.subjects = subjects;
        this.meals = meals;
        this.traces = traces;
    }

    RisePredictions predict(Tenant tenant, UUID modelId, RiseQuestion question) {
        Trained<?, ?, ResponseModel.Fitted> study = studies.trained(tenant, ResponseModel.KIND, modelId);
        ResponseModels models = study.model().models();
        Subject subject = subjects.get(tenant, Check.id("subject", Check.present("subject", question.subject())));
        SelectedTrace selected = select(
                subject,
                requireNonNullElse(question.selection(), Selection.EVERYTHING),
                study.model().sensor());
        List<Meal> eaten = meals(subject, selected.period(), question.planned());
        List<Occasion> occasions = Occasion.of(eaten, selected.context(), selected.clock());
        List<Optional<ResponseModels.Chosen>> forecasts = models.predict(occasions);
        List<RisePrediction> predictions = IntStream.range(
                        question.planned() == null ? 0 : eaten.size() - 1, eaten.size())
                .mapToObj(i -> prediction(models, occasions.get(i), forecasts.get(i), selected.unit()))
                .toList();
        List<Warning> warnings = new ArrayList<>(List.of(NO_ADVICE));
        warnings.addAll(aboutSubject(selected));
        warnings.addAll(studies.warnings(study, subject));
        warnings.addAll(extrapolation(predictions));
        if (!study.model().intervals().contains(selected.trace().intervalMinutes())) {
            warnings.add(new Warning(
                    WarningCode.OTHER_INTERVAL,
                    "The model was trained on sensors with intervals of "
                            + study.model().intervals() + " minutes. Another make can show other peaks."));
        }
        return new RisePredictions(
                subject.id(),
                selected.unit(),
                Forecast.LEVEL,
                predictions,
                warnings,
                study.provenance(
                                "response-prediction",
                                ResponseModels.VERSION,
                                Map.of("model", modelId),
                                selected.context()
                                        .addTo(new Digest())
                                        .add(StoredJson.write(eaten))
                                        .hex())
                        .on(selected));
    }

    static List<Warning> aboutSubject(SelectedTrace selected) {
        return selected.warningsWithMealsAnd(
                !InsulinUse.isStated(selected.variables())
                        ? selected.zoneWarnings()
                        : Lists.concat(
                                selected.zoneWarnings(),
                                List.of(
                                        new Warning(
                                                WarningCode.INSULIN_TREATED,
                                                "The subject's variables say that they are treated with insulin. Their rise depends on the dose and its timing, which the model does not know."))));
    }

    private SelectedTrace select(Subject subject, Selection selection, @Nullable String trainedOn) {
        try {
            return traces.select(
                    subject,
                    selection.sensor() != null
                            ? selection
                            : new Selection(
                                    selection.from(),
                                    selection.to(),
                                    trainedOn,
                                    selection.unit(),
                                    selection.skipFirstHours()));
        } catch (Refusal refusal) {
            if (refusal.code() != ProblemCode.UNKNOWN_SENSOR) {
                throw refusal;
            }
            return traces.select(subject, selection);
        }
    }

    /** With a planned meal, that comes last, after those logged before it. */
    private List<Meal> meals(Subject subject, Period period, @Nullable Meal planned) {
        List<Meal> eaten = meals.within(subject, period);
        if (planned != null) {
            Meal checked = BatchBuilder.checked("planned", planned);
            Check.present("planned.carbsGrams", checked.carbsGrams());
            eaten = Lists.concat(
                    eaten.stream()
                            .filter(meal -> meal.time().isBefore(checked.time()))
                            .toList(),
                    List.of(checked));
        }
        if (eaten.isEmpty()) {
            throw Refusal.insufficient("The subject has no meals. Add some, or give a planned one.");
        }
        if (eaten.size() > MOST_MEALS) {
            throw Refusal.tooLarge("One request takes " + MOST_MEALS + " meals. Give a shorter selection.");
        }
        return eaten;
    }

    private static RisePrediction prediction(
            ResponseModels models, Occasion meal, Optional<ResponseModels.Chosen> chosen, GlucoseUnit unit) {
        Double observed = unit.fromMgDlOrNull(meal.observed());
        return chosen.map(found -> new RisePrediction(
                        meal.meal().time(),
                        observed,
                        unit.fromMgDl(found.forecast().predicted()),
                        unit.fromMgDl(found.forecast().low()),
                        unit.fromMgDl(found.forecast().high()),
                        found.inputs(),
                        found.forecast().earlierMeals(),
                        models.outside(meal),
                        null))
                .orElseGet(() -> new RisePrediction(
                        meal.meal().time(),
                        observed,
                        null,
                        null,
                        null,
                        null,
                        0,
                        List.of(),
                        meal.meal().carbsGrams() == null
                                ? "Its carbohydrate is not known."
                                : "It needs two hours of readings from some time before the meal."));
    }

    private static List<Warning> extrapolation(List<RisePrediction> predictions) {
        long beyond = predictions.stream()
                .filter(meal -> !meal.outsideTrainingRange().isEmpty())
                .count();
        return beyond == 0
                ? List.of()
                : List.of(new Warning(
                        WarningCode.OUTSIDE_TRAINING_RANGE,
                        beyond + " of " + predictions.size() + " meals lie beyond the training meals in "
                                + predictions.stream()
                                        .flatMap(meal -> meal.outsideTrainingRange().stream())
                                        .distinct()
                                        .sorted()
                                        .toList()
                                + ", so their predictions are extrapolations."));
    }
}
