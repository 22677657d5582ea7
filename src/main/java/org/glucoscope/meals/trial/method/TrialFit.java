package org.glucoscope.meals.trial.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.MixedModel;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The response by treatment, with a random intercept for each subject. Degrees of freedom are counted as R's nlme::lme counts them.
 *
 * @param contrasts One for each treatment but the control.
 * @param residualSd The SD of one subject's responses to one treatment.
 * @param subjectSd The SD between subjects.
 * @param periodEffects Each later period less the first; empty unless they were asked for.
 */
public record TrialFit(List<Contrast> contrasts, double residualSd, double subjectSd, List<Estimate> periodEffects) {
    public static final int VERSION = 1;

    private static final int FEWEST_FREEDOM = 2;
    private static final int FEWEST_TO_JUDGE = 8;
    private static final double SAME_ORDER_SHARE = 0.9;
    private static final double MUCH_WIDER = 1.3;

    /** {@code others} are the treatments beside the control. */
    public static TrialFit of(List<Visit> visits, String control, List<String> others, boolean withPeriods) {
        List<Predicate<Visit>> terms = new ArrayList<>();
        others.forEach(treatment -> terms.add(visit -> visit.treatment().equals(treatment)));
        visits.stream()
                .filter(visit -> withPeriods)
                .map(Visit::period)
                .distinct()
                .sorted()
                .skip(1)
                .forEach(period -> terms.add(visit -> visit.period() == period));
        int[] freedom = freedom(visits, terms);
        MixedModel model = MixedModel.fit(
                        visits.stream()
                                .map(visit -> new MixedModel.Observation(
                                        visit.subject(),
                                        Vectors.of(
                                                terms.size() + 1,
                                                j -> j == 0 || terms.get(j - 1).test(visit) ? 1 : 0),
                                        new double[] {1},
                                        visit.response()))
                                .toList(),
                        0)
                .orElseThrow(
                        () -> withPeriods
                                ? new Refusal(
                                        ProblemCode.COLLINEAR_COVARIATES,
                                        "Periods cannot be told from treatments, as when everyone had the same order. Leave periodEffect out.")
                                : new Refusal(
                                        ProblemCode.CONSTANT_OUTCOME,
                                        "The responses do not vary beyond the treatments, so there is no error to judge them by."));
        List<Estimate> effects = Lists.of(
                terms.size(), j -> Estimate.byT(model.coefficients()[j + 1], model.standardError(j + 1), freedom[j]));
        double[] pValues = Vectors.of(
                others.size(),
                j -> 2
                        * new TDistribution(freedom[j])
                                .cumulativeProbability(
                                        -Math.abs(model.coefficients()[j + 1]) / model.standardError(j + 1)));
        double[] adjusted = holm(pValues);
        List<Contrast> contrasts = Lists.of(others.size(), j -> {
            double[] own = Visit.differences(visits, others.get(j), control, Visit::response);
            return new Contrast(
                    others.get(j),
                    model.coefficients()[j + 1],
                    model.standardError(j + 1),
                    requireNonNull(effects.get(j).low()),
                    requireNonNull(effects.get(j).high()),
                    freedom[j],
                    pValues[j],
                    adjusted[j],
                    own.length,
                    Estimate.ofMean(own));
        });
        return new TrialFit(
                contrasts,
                Math.sqrt(model.residualVariance()),
                Math.sqrt(model.subjectCovariance()[0][0]),
                effects.subList(others.size(), effects.size()));
    }

    /** What the design or the data say against the model. */
    public List<Warning> warnings(List<Visit> visits, String control) {
        return Stream.of(
                        warning(
                                WarningCode.NOT_A_CROSSOVER,
                                contrast -> contrast.pairs() == 0,
                                "No subject had both the control and %s. That comparison is between people, or rests on other treatments."),
                        warning(
                                WarningCode.ORDER_NOT_RANDOMISED,
                                contrast -> hasOneOrder(
                                        Visit.differences(visits, contrast.treatment(), control, Visit::period)),
                                "Nearly everyone had the control and %s in the same order, so the difference may come from the order or from the sensor's age."),
                        warning(
                                WarningCode.EFFECT_VARIES,
                                contrast -> contrast.pairs() >= FEWEST_TO_JUDGE
                                        && requireNonNull(contrast.paired().high())
                                                        - requireNonNull(contrast.paired()
                                                                .low())
                                                > MUCH_WIDER * (contrast.high() - contrast.low()),
                                "For %s the subjects' own differences vary more than the model allows, so its interval may be too narrow. Quote the paired one."))
                .flatMap(Optional::stream)
                .toList();
    }

    public TrialFit only(Predicate<String> treatments) {
        return new TrialFit(
                contrasts.stream()
                        .filter(contrast -> treatments.test(contrast.treatment()))
                        .toList(),
                residualSd,
                subjectSd,
                periodEffects);
    }

    static double[] holm(double[] pValues) {
        double[] adjusted = new double[pValues.length];
        double least = 0;
        int left = pValues.length;
        for (int j : Vectors.order(pValues)) {
            least = Math.max(least, Math.min(1, left * pValues[j]));
            adjusted[j] = least;
            left--;
        }
        return adjusted;
    }

    /** A term that never changes within a subject is judged against the subjects, and any other against the meals. */
    private static int[] freedom(List<Visit> visits, List<Predicate<Visit>> terms) {
        Collection<List<Visit>> subjects =
                visits.stream().collect(Collectors.groupingBy(Visit::subject)).values();
        List<Boolean> within = terms.stream()
                .map(term -> subjects.stream()
                        .anyMatch(own ->
                                own.stream().anyMatch(term) && !own.stream().allMatch(term)))
                .toList();
        int ofMeals = visits.size() - subjects.size() - Collections.frequency(within, true);
        int ofSubjects = subjects.size() - 1 - Collections.frequency(within, false);
        if (Math.min(ofMeals, ofSubjects) < FEWEST_FREEDOM) {
            throw Refusal.insufficient(visits.size() + " meals of " + subjects.size() + " subjects are too few for "
                    + terms.size() + " effects. A trial needs subjects with several meals each.");
        }
        return within.stream()
                .mapToInt(changes -> changes ? ofMeals : ofSubjects)
                .toArray();
    }

    private static boolean hasOneOrder(double[] periodsLater) {
        return periodsLater.length >= FEWEST_TO_JUDGE
                && IntStream.of(-1, 1)
                        .anyMatch(sign -> Arrays.stream(periodsLater)
                                        .filter(later -> sign * later > 0)
                                        .count()
                                >= SAME_ORDER_SHARE * periodsLater.length);
    }

    private Optional<Warning> warning(WarningCode code, Predicate<Contrast> applies, String message) {
        List<String> names =
                contrasts.stream().filter(applies).map(Contrast::treatment).toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(code, message.formatted(String.join(", ", names))));
    }
}
