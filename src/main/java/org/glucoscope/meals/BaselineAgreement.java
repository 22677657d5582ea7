package org.glucoscope.meals;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.glucoscope.meals.method.Agreement;
import org.glucoscope.meals.method.Increment;
import org.glucoscope.meals.method.SampleSize;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.records.Inline;
import org.glucoscope.studies.StudyKind;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/**
 * How the 24 h baseline compares with the value at the meal, across a cohort. The meals of one subject count as independent.
 *
 * @param unit The unit of glucose.
 * @param overall Over all meals.
 * @param groups The same within each group.
 * @param calibration Over all meals that have every baseline of the grid, for each percentile and window.
 * @param leastBiased The cell of that grid whose bias is smallest.
 * @param sizedFrom Which meals the sample sizes rest on, in words. Null in older studies, which pooled all meals.
 */
record BaselineAgreement(
        GlucoseUnit unit,
        GroupAgreement overall,
        List<GroupAgreement> groups,
        List<CalibrationCell> calibration,
        @Nullable CalibrationCell leastBiased,
        @Nullable String sizedFrom) {
    static final StudyKind<BaselineAgreement, ComparedMeal, Void> KIND =
            new StudyKind<>("baseline-studies", BaselineAgreement.class, ComparedMeal[].class, Void.class);

    /**
     * One meal of a baseline study.
     *
     * @param subject The subject's id.
     * @param time When it began.
     * @param group The subject's group.
     * @param cgb Its response against the 24 h baseline.
     * @param atMeal Its response against the value at the meal.
     */
    record ComparedMeal(
            String subject, Instant time, @Nullable String group, Increment cgb, Increment atMeal) {}

    /**
     * The agreement within a group of meals.
     *
     * @param name The group.
     * @param meals How many meals.
     * @param subjects How many subjects ate them.
     * @param agreement Of the baselines, and of the responses that they give.
     * @param sampleSizes For iAUC and iCmax against each baseline: iaucCgb, iaucAtMeal, icmaxCgb and icmaxAtMeal. Empty if the group had no meal of the control.
     */
    record GroupAgreement(
            String name, int meals, int subjects, @Inline Agreements agreement, Map<String, SampleSize> sampleSizes) {}

    /**
     * The agreement of three measures.
     *
     * @param baseline Of the baselines themselves.
     * @param iauc Of the areas above them.
     * @param icmax Of the peaks above them.
     */
    record Agreements(Agreement baseline, Agreement iauc, Agreement icmax) {
        static Agreements of(List<Increment> measures, List<Increment> references) {
            Function<ToDoubleFunction<Increment>, Agreement> of =
                    value -> Agreement.of(Vectors.of(measures, value), Vectors.of(references, value));
            return new Agreements(of.apply(Increment::baseline), of.apply(Increment::iauc), of.apply(Increment::icmax));
        }
    }

    /**
     * One way to take the baseline.
     *
     * @param percentile The percentile.
     * @param windowHours The window.
     * @param meals How many meals were compared.
     * @param agreement How it agrees with the value at the meal.
     */
    record CalibrationCell(
            double percentile,
            double windowHours,
            int meals,
            @Inline Agreements agreement) {}
}
