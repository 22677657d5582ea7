package org.glucoscope.meals.response.method;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.numerics.MixedModel;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.SubjectEffects;
import org.glucoscope.numerics.Vectors;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A mixed model of the square root of the rise, to which 50 mg/dL is added first, since glucose can fall after a meal.
 *
 * @param own The terms whose coefficients differ between people.
 */
public record RiseModel(List<Term> terms, List<Term> own, MixedModel fit) {
    public static final int FEWEST_MEALS = 40;
    public static final int FEWEST_SUBJECTS = 6;

    private static final double SHIFT = 50;

    /** Keeps a term at zero that does not vary in the cohort. */
    private static final double RIDGE = 0.5;

    /** A person's own scatter is learnt too, with the cohort's counting as so many meals. */
    private static final int PRIOR_MEALS = 10;

    /** Nothing if too few meals have its terms. */
    static Optional<RiseModel> train(List<List<Occasion>> people, List<Term> terms, List<Term> own) {
        List<MixedModel.Observation> observations = IntStream.range(0, people.size())
                .boxed()
                .flatMap(subject -> people.get(subject).stream()
                        .filter(meal -> meal.isScorable() && has(meal, terms))
                        .map(meal -> new MixedModel.Observation(
                                subject, Term.row(terms, meal), Term.row(own, meal), root(meal.observed()))))
                .toList();
        return observations.size() < FEWEST_MEALS
                        || observations.stream()
                                        .map(MixedModel.Observation::subject)
                                        .distinct()
                                        .count()
                                < FEWEST_SUBJECTS
                ? Optional.empty()
                : MixedModel.fit(observations, RIDGE).map(fit -> new RiseModel(terms, own, fit));
    }

    /** One person's meals in time order. Each is predicted from those whose response was over when it began; nothing where it lacks a term. */
    List<Optional<Forecast>> predict(List<Occasion> meals) {
        Deque<Occasion> unseen = meals.stream()
                .filter(meal -> meal.isScorable() && has(meal, terms))
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Optional<Forecast>> forecasts = new ArrayList<>();
        SubjectEffects person = fit.newSubject();
        double squares = 0;
        int seen = 0;
        for (Occasion meal : meals) {
            while (!unseen.isEmpty()
                    && unseen.element().observedAt() <= meal.meal().time().getEpochSecond()) {
                Occasion earlier = unseen.remove();
                double[] fixed = Term.row(terms, earlier);
                double[] random = Term.row(own, earlier);
                squares += Math.pow(root(earlier.observed()) - person.expected(fixed, random), 2)
                        / person.variance(random);
                person = person.given(fixed, random, root(earlier.observed()));
                seen++;
            }
            forecasts.add(
                    meal.isPredictable() && has(meal, terms)
                            ? Optional.of(forecast(meal, person, squares, seen))
                            : Optional.empty());
        }
        return forecasts;
    }

    /** Student's t, whose variance is the model's until the person's own errors say otherwise. */
    private Forecast forecast(Occasion meal, SubjectEffects person, double squares, int seen) {
        double[] fixed = Term.row(terms, meal);
        double[] random = Term.row(own, meal);
        double centre = person.expected(fixed, random);
        double scale = (person.variance(random) + Vectors.dot(fixed, Vectors.times(fit.covariance(), fixed)))
                * (PRIOR_MEALS - 2 + squares)
                / (PRIOR_MEALS + seen);
        double half = Math.sqrt(scale)
                * new TDistribution(PRIOR_MEALS + seen).inverseCumulativeProbability((1 + Forecast.LEVEL) / 2);
        return new Forecast(rise(centre) + scale, rise(centre - half), rise(centre + half), seen);
    }

    private static boolean has(Occasion meal, List<Term> terms) {
        return Double.isFinite(Stats.sum(Term.row(terms, meal)));
    }

    private static double root(double rise) {
        return Math.copySign(Math.sqrt(Math.abs(rise + SHIFT)), rise + SHIFT);
    }

    private static double rise(double root) {
        return root * Math.abs(root) - SHIFT;
    }
}
