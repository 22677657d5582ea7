package org.glucoscope.meals.ccr.method;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.meals.ccr.method.learners.TrainingSet;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.MealType;

/**
 * Turns meals into a learner's rows. Everything in it was fitted on training subjects only. Comparing a meal with the
 * same subject's others uses no labels.
 *
 * @param population The moments of the training meals' curves.
 * @param byType The same for each type of meal.
 * @param medians What stands in for a missing feature.
 */
record Featuriser(
        Preset preset,
        View view,
        Moments population,
        Map<MealType, Moments> byType,
        Microbiome microbiome,
        double[] medians,
        Moments scaler) {
    /** Beyond this many SDs a feature says no more. */
    private static final double REACH = 6;

    private static final int STRATA = 3;

    static Featuriser fit(List<Person> training, Preset preset, View view) {
        List<MealCase> cases =
                training.stream().flatMap(person -> person.cases().stream()).toList();
        int width = cases.get(0).curves().get(0).length;
        Map<MealType, Moments> byType = new EnumMap<>(MealType.class);
        cases.stream()
                .collect(Collectors.groupingBy(MealCase::type))
                .forEach((type, own) -> byType.put(type, Moments.of(curves(own, view), width)));
        Featuriser draft = new Featuriser(
                preset,
                view,
                Moments.of(curves(cases, view), width),
                byType,
                Microbiome.fit(
                        preset.followsPaper()
                                ? training.stream().map(Person::microbes).toList()
                                : List.of()),
                new double[0],
                new Moments(new double[0], new double[0]));
        List<double[]> rows = training.stream()
                .flatMap(person -> draft.raw(person, person.cases()).stream())
                .toList();
        double[] medians = Arrays.stream(Vectors.transpose(rows.toArray(double[][]::new)))
                .map(Stats::finite)
                .mapToDouble(column -> column.length == 0 ? 0 : Stats.median(column))
                .toArray();
        return new Featuriser(
                preset,
                view,
                draft.population,
                byType,
                draft.microbiome,
                medians,
                Moments.of(rows.stream().map(row -> imputed(row, medians)).toList(), medians.length));
    }

    /** The rows of some meals of a person, each compared with all of that person's cases. */
    List<double[]> rows(Person person, List<MealCase> meals) {
        return raw(person, meals).stream()
                .map(row -> Arrays.stream(scaler.standardise(imputed(row, medians)))
                        .map(z -> Stats.clamp(z, -REACH, REACH))
                        .toArray())
                .toList();
    }

    TrainingSet.Roles roles() {
        int curve = population.means().length;
        int[] directions = new int[medians.length];
        if (!preset.followsPaper()) {
            return new TrainingSet.Roles(
                    directions,
                    IntStream.range(2 * curve, 3 * curve).toArray(),
                    3 * curve + MealCase.TYPE,
                    medians.length - 2);
        }
        // In the order of ResponseShape: a later peak may only lower the ratio, and each hour's area may only raise it.
        directions[curve + MealCase.SHAPE + 1] = -1;
        Arrays.fill(directions, curve + MealCase.SHAPE + 3, curve + MealCase.SHAPE + 6, 1);
        return new TrainingSet.Roles(
                directions,
                IntStream.range(0, curve).toArray(),
                curve + MealCase.TYPE,
                medians.length - Diary.CONTEXT.size() - STRATA - microbiome.axes().length);
    }

    private List<double[]> raw(Person person, List<MealCase> meals) {
        Moments own = population.towards(curves(person.cases(), view));
        Map<MealType, Moments> ownByType = new EnumMap<>(MealType.class);
        int stratum = Stratum.of(person.context()[0]).ordinal();
        double[] context = !preset.followsPaper()
                ? Arrays.copyOf(person.context(), 2)
                : Vectors.concat(
                        person.context(),
                        Vectors.of(STRATA, k -> stratum == STRATA ? Double.NaN : k == stratum ? 1 : 0),
                        microbiome.scores(person.microbes()));
        return meals.stream()
                .map(meal -> {
                    double[] curve = meal.curves().get(view.ordinal());
                    double[] plain = meal.plain().get(view.ordinal());
                    if (preset.followsPaper()) {
                        return Vectors.concat(own.standardise(curve), plain, context);
                    }
                    Moments alike = ownByType.computeIfAbsent(
                            meal.type(),
                            type -> byType.getOrDefault(type, population)
                                    .towards(curves(
                                            person.cases().stream()
                                                    .filter(other -> other.type() == type)
                                                    .toList(),
                                            view)));
                    return Vectors.concat(curve, own.standardise(curve), alike.standardise(curve), plain, context);
                })
                .toList();
    }

    private static List<double[]> curves(List<MealCase> cases, View view) {
        return cases.stream().map(found -> found.curves().get(view.ordinal())).toList();
    }

    private static double[] imputed(double[] row, double[] medians) {
        return Vectors.of(row.length, j -> Double.isFinite(row[j]) ? row[j] : medians[j]);
    }
}
