package org.glucoscope.meals.ccr.method;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.MealType;
import org.jspecify.annotations.Nullable;

/**
 * Turns meals into a learner's rows. Everything in it was fitted on training subjects only. Comparing a meal with the
 * same subject's others uses no labels.
 *
 * @param population The moments of the training meals' curves.
 * @param byType The same for each type of meal.
 * @param medians What stands in for a missing feature.
 * @param names The name of each column; null in the models of release 0.1.0.
 */
record Featuriser(
        Preset preset,
        View view,
        Moments population,
        Map<MealType, Moments> byType,
        Microbiome microbiome,
        double[] medians,
        Moments scaler,
        @Nullable List<String> names) {
    /** Beyond this many SDs a feature says no more. */
    private static final double REACH = 6;

    static Featuriser fit(List<Person> training, Preset preset, View view) {
        List<MealCase> cases =
                training.stream().flatMap(person -> person.cases().stream()).toList();
        List<double[]> curves = curves(cases, preset, view);
        int width = curves.get(0).length;
        Map<MealType, Moments> byType = new EnumMap<>(MealType.class);
        cases.forEach(found ->
                byType.computeIfAbsent(found.type(), type -> Moments.of(ofType(type, cases, curves), width)));
        Moments population = Moments.of(curves, width);
        Featuriser draft = new Featuriser(
                preset,
                view,
                population,
                byType,
                preset.features().microbiome(training),
                new double[0],
                population,
                null);
        List<double[]> rows = training.stream()
                .flatMap(person -> draft.features(person, person.cases()))
                .map(Features::values)
                .toList();
        double[] medians = Arrays.stream(Vectors.transpose(rows.toArray(double[][]::new)))
                .map(Stats::finite)
                .mapToDouble(column -> column.length == 0 ? 0 : Stats.median(column))
                .toArray();
        return new Featuriser(
                preset,
                view,
                population,
                byType,
                draft.microbiome,
                medians,
                Moments.of(rows.stream().map(row -> imputed(row, medians)).toList(), medians.length),
                draft.example(training).names());
    }

    /** The rows of some meals of a person, each compared with all of that person's cases. */
    List<double[]> rows(Person person, List<MealCase> meals) {
        return features(person, meals)
                .map(row -> Arrays.stream(scaler.standardise(imputed(row.values(), medians)))
                        .map(z -> Stats.clamp(z, -REACH, REACH))
                        .toArray())
                .toList();
    }

    /** The features of one meal, whose names and roles are those of every other. */
    Features example(List<Person> people) {
        return people.stream()
                .flatMap(person -> features(person, person.cases()))
                .findFirst()
                .orElseThrow();
    }

    Stream<Features> features(Person person, List<MealCase> meals) {
        FeatureSet set = preset.features();
        List<double[]> curves = curves(person.cases(), preset, view);
        Moments own = population.towards(curves);
        Map<MealType, FeatureSet.Peers> peers = new EnumMap<>(MealType.class);
        meals.forEach(meal -> peers.computeIfAbsent(
                meal.type(),
                type -> new FeatureSet.Peers(
                        own, byType.getOrDefault(type, population).towards(ofType(type, person.cases(), curves)))));
        Features subject = set.ofSubject(person.context(), microbiome);
        return meals.stream()
                .map(meal -> set.ofMeal(meal, set.curve(meal.response(), view), requireNonNull(peers.get(meal.type())))
                        .add(subject));
    }

    private static List<double[]> curves(List<MealCase> cases, Preset preset, View view) {
        return cases.stream()
                .map(found -> preset.features().curve(found.response(), view).values())
                .toList();
    }

    private static List<double[]> ofType(MealType type, List<MealCase> cases, List<double[]> curves) {
        return IntStream.range(0, cases.size())
                .filter(i -> cases.get(i).type() == type)
                .mapToObj(curves::get)
                .toList();
    }

    private static double[] imputed(double[] row, double[] medians) {
        return Vectors.of(row.length, j -> Double.isFinite(row[j]) ? row[j] : medians[j]);
    }
}
