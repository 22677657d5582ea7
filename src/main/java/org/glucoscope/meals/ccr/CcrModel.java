package org.glucoscope.meals.ccr;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.glucoscope.meals.ccr.method.CcrEvaluation;
import org.glucoscope.meals.ccr.method.Condition;
import org.glucoscope.meals.ccr.method.Ensemble;
import org.glucoscope.meals.ccr.method.MealCase;
import org.glucoscope.meals.ccr.method.OffMenu;
import org.glucoscope.meals.ccr.method.Person;
import org.glucoscope.meals.ccr.method.Recipe;
import org.glucoscope.meals.ccr.method.Stratum;
import org.glucoscope.meals.ccr.method.learners.Learner;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.Inline;
import org.glucoscope.results.LeftOut;
import org.glucoscope.results.Provenance;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyHead;
import org.glucoscope.studies.StudyKind;
import org.glucoscope.trace.MealType;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A model of the carbohydrate caloric ratio, with its evaluation on held-out subjects.
 *
 * @param head Which study it is.
 * @param summary What it found.
 * @param meals Every scored meal, with its out-of-fold prediction.
 * @param excluded Every other meal, with the reason.
 * @param leftOut The members that have no scored meal.
 * @param warnings What limits it.
 * @param provenance How it was made.
 */
record CcrModel(
        @Inline StudyHead head,
        @Inline Summary summary,
        List<ScoredMeal> meals,
        List<ExcludedMeal> excluded,
        List<LeftOut> leftOut,
        List<Warning> warnings,
        Provenance provenance)
        implements Tabular {
    static final StudyKind<Summary, Rows, Fitted> KIND =
            new StudyKind<>("ccr-models", Summary.class, Rows[].class, Fitted.class);

    /**
     * What a model found.
     *
     * @param configuration Everything that decided it, apart from the data.
     * @param learners The learners in its stack.
     * @param flow How many meals passed each filter.
     * @param evaluation How well it does on subjects that it has not seen, who ate what its cohort ate.
     * @param offMenu How well it does on other meals. Null in older models, whose meals get the widest interval.
     */
    record Summary(
            Recipe configuration,
            List<Learner> learners,
            MealFlow flow,
            CcrEvaluation evaluation,
            @Nullable OffMenu offMenu) {}

    /**
     * How many meals passed each filter, in order.
     *
     * @param meals All that were logged.
     * @param ofType Those of the chosen types.
     * @param covered Those with readings from half an hour before to three hours after.
     * @param notFlatAtLoggedTime Those that would pass the next filter without onset alignment.
     * @param notFlat Those that rise by 10 mg/dL and by 300 mg/dL min in the first hour, and were not dropped as discordant.
     * @param scored Those that also have a ratio.
     * @param discordant The scored meals on which two sensors differ by more than 18 mg/dL.
     */
    record MealFlow(
            int meals, int ofType, int covered, int notFlatAtLoggedTime, int notFlat, int scored, int discordant) {
        static MealFlow of(List<Person> people) {
            List<Person.Exclusion> reasons = people.stream()
                    .flatMap(person -> person.excluded().values().stream())
                    .toList();
            List<MealCase> scored =
                    people.stream().flatMap(person -> person.scored().stream()).toList();
            ToIntFunction<Person.Exclusion> reaching = filter -> scored.size()
                    + (int) reasons.stream()
                            .filter(reason -> reason.compareTo(filter) >= 0)
                            .count();
            return new MealFlow(
                    reaching.applyAsInt(Person.Exclusion.OTHER_TYPE),
                    reaching.applyAsInt(Person.Exclusion.NOT_COVERED),
                    reaching.applyAsInt(Person.Exclusion.DISCORDANT),
                    people.stream().mapToInt(Person::notFlatAtLoggedTime).sum(),
                    reaching.applyAsInt(Person.Exclusion.NO_LABEL),
                    scored.size(),
                    (int) scored.stream()
                            .filter(found -> found.response().isDiscordant())
                            .count());
        }
    }

    /**
     * A meal with its prediction by the model that was trained without its subject.
     *
     * @param subject The subject's id.
     * @param time When it was logged.
     * @param onset When its response is taken to begin.
     * @param type Which meal of the day it was.
     * @param fold The subject's fold, from 0.
     * @param actual Its ratio.
     * @param predicted The prediction.
     * @param discordant Whether two sensors differ on it by more than 18 mg/dL.
     * @param stratum The subject's band of HbA1c. Null in older models.
     */
    record ScoredMeal(
            String subject,
            Instant time,
            Instant onset,
            MealType type,
            int fold,
            double actual,
            double predicted,
            boolean discordant,
            @Nullable Stratum stratum) {}

    /**
     * A meal that is not scored.
     *
     * @param subject The subject's id.
     * @param time When it was logged.
     * @param reason The first filter that it failed.
     */
    record ExcludedMeal(String subject, Instant time, Person.Exclusion reason) {}

    /** One subject's meals, as stored. */
    record Rows(List<ScoredMeal> scored, List<ExcludedMeal> excluded) {}

    /** The stored form of the model, format 1. */
    record Fitted(Recipe recipe, Ensemble ensemble, Map<Condition, CcrEvaluation.ConditionAccuracy> conditions) {}

    static CcrModel of(Study<Summary, Rows> study) {
        return new CcrModel(
                study.head(),
                study.summary(),
                study.subjects().stream()
                        .flatMap(rows -> rows.scored().stream())
                        .toList(),
                study.subjects().stream()
                        .flatMap(rows -> rows.excluded().stream())
                        .toList(),
                study.leftOut(),
                study.warnings(),
                study.provenance());
    }

    @Override
    public void writeTo(Csv csv) {
        csv.records(ScoredMeal.class, meals);
    }
}
