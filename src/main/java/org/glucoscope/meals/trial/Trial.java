package org.glucoscope.meals.trial;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.glucoscope.meals.method.Increment;
import org.glucoscope.meals.method.MealResponse;
import org.glucoscope.meals.trial.method.NextTrial;
import org.glucoscope.meals.trial.method.TreatmentMean;
import org.glucoscope.meals.trial.method.TrialFit;
import org.glucoscope.records.Inline;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.StudyKind;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a crossover trial found. Areas are in glucose times minutes.
 *
 * @param unit The unit of glucose.
 * @param response What was compared.
 * @param baseline What it was measured from.
 * @param control The treatment that the others are compared with.
 * @param byDish Whether the treatments are dishes, named by their grams of carbohydrate, protein, fat and any fibre.
 * @param subjectCount How many subjects were analysed.
 * @param mealCount How many meals.
 * @param fit The mixed model.
 * @param treatments The control, and then the others.
 * @param nextTrial The size of another trial.
 */
public record Trial(
        GlucoseUnit unit,
        Response response,
        Level baseline,
        String control,
        boolean byDish,
        int subjectCount,
        int mealCount,
        @Inline TrialFit fit,
        List<TreatmentMean> treatments,
        NextTrial nextTrial) {
    public static final StudyKind<Trial, TrialMeal, Void> KIND =
            new StudyKind<>("trials", Trial.class, TrialMeal[].class, Void.class);

    /** The area above the baseline in two hours, or the highest glucose over it. */
    public enum Response {
        IAUC,
        ICMAX;

        double of(Increment increment) {
            return this == IAUC ? increment.iauc() : increment.icmax();
        }

        public String label(GlucoseUnit unit) {
            return this == IAUC ? "iAUC (" + unit + " \u00D7 min)" : "iCmax (" + unit + ")";
        }
    }

    /** The value at the meal, the 24 h baseline, the mean of the first and the value five minutes earlier, or the mean of the half hour before. */
    public enum Level {
        AT_MEAL,
        CGB,
        TWO_POINT,
        HALF_HOUR;

        @Nullable
        Increment of(MealResponse meal) {
            return switch (this) {
                case AT_MEAL -> meal.atMeal();
                case CGB -> meal.cgb();
                case TWO_POINT -> meal.twoPoint();
                case HALF_HOUR -> meal.halfHour();
            };
        }
    }

    /**
     * One meal of a trial.
     *
     * @param subject The subject's id.
     * @param time When it began.
     * @param treatment What it stands for.
     * @param period Its place among the subject's meals that have a treatment of the trial, from 1.
     * @param response Its response; null if it is left out.
     * @param overlapped Whether another meal was logged in the two hours before or after it.
     * @param reason Why it is left out.
     */
    public record TrialMeal(
            String subject,
            Instant time,
            @Nullable String treatment,
            @Nullable Integer period,
            @Nullable Double response,
            boolean overlapped,
            @Nullable String reason) {}

    /** Without the treatments that are left with too few people. Nothing if no comparison remains. */
    Optional<Trial> among(List<TrialMeal> remaining) {
        List<TreatmentMean> kept = treatments.stream()
                .filter(mean -> !Remaining.tooFew(
                        mean.subjects(),
                        remaining.stream()
                                .filter(meal -> meal.reason() == null
                                        && mean.treatment().equals(meal.treatment()))
                                .map(TrialMeal::subject)
                                .distinct()
                                .count()))
                .toList();
        List<String> names = kept.stream().map(TreatmentMean::treatment).toList();
        return names.size() < 2 || !names.contains(control)
                ? Optional.empty()
                : Optional.of(new Trial(
                        unit,
                        response,
                        baseline,
                        control,
                        byDish,
                        subjectCount,
                        mealCount,
                        fit.only(names::contains),
                        kept,
                        nextTrial));
    }
}
