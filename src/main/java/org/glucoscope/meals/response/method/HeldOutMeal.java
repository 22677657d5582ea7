package org.glucoscope.meals.response.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.numerics.Resampling;

/**
 * A meal as predicted by models that had not seen its subject.
 *
 * @param rival By carbohydrate and a personal offset.
 * @param mean By the training subjects' mean.
 */
public record HeldOutMeal(
        int subject,
        int fold,
        Occasion occasion,
        Forecast forecast,
        Map<Inputs, Forecast> byInputs,
        Forecast rival,
        double mean) {
    private static final int FOLDS = 5;

    /** Every scorable meal, by subject and time. */
    public static List<HeldOutMeal> of(
            List<List<Occasion>> people, long seed, Parallel parallel, DoubleConsumer progress) {
        int[] folds = Resampling.folds(IntStream.range(0, people.size()).toArray(), FOLDS, seed);
        return parallel.map(FOLDS, progress, fold -> ofFold(people, folds, fold)).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(HeldOutMeal::subject))
                .toList();
    }

    private static List<HeldOutMeal> ofFold(List<List<Occasion>> people, int[] folds, int fold) {
        List<List<Occasion>> training = Lists.pick(people, Resampling.where(folds.length, i -> folds[i] != fold));
        ResponseModels models = ResponseModels.train(training);
        RiseModel rival = RiseModel.train(training, List.of(Term.CONSTANT, Term.CARBS), List.of(Term.CONSTANT))
                .orElseThrow();
        double mean = training.stream()
                .flatMap(List::stream)
                .filter(Occasion::isScorable)
                .mapToDouble(Occasion::observed)
                .average()
                .orElseThrow();
        List<HeldOutMeal> held = new ArrayList<>();
        for (int subject : Resampling.where(folds.length, i -> folds[i] == fold)) {
            List<Occasion> meals = people.get(subject);
            SortedMap<Inputs, List<Optional<Forecast>>> all = models.byInputs(meals);
            List<Optional<ResponseModels.Chosen>> chosen = ResponseModels.choose(all, meals.size());
            List<Optional<Forecast>> rivals = rival.predict(meals);
            for (int i : Resampling.where(meals.size(), k -> meals.get(k).isScorable())) {
                Map<Inputs, Forecast> byInputs = new EnumMap<>(Inputs.class);
                all.forEach(
                        (inputs, forecasts) -> forecasts.get(i).ifPresent(forecast -> byInputs.put(inputs, forecast)));
                held.add(new HeldOutMeal(
                        subject,
                        fold,
                        meals.get(i),
                        chosen.get(i).orElseThrow().forecast(),
                        byInputs,
                        rivals.get(i).orElseThrow(),
                        mean));
            }
        }
        return held;
    }
}
