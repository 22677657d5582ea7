package org.glucoscope.meals.response.method;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.records.Inline;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/**
 * How well a response model does on people whom it has not seen, over five folds by subject. It learns from each one's earlier meals as it would in use.
 *
 * @param score Over all scored meals, each by the fullest model that applies.
 * @param meanRmse The error of predicting the training subjects' mean.
 * @param carbsAndOffset The score of a model of carbohydrate with a personal offset.
 * @param gainOverRival How much lower the RMSE is than that model's, with an interval from resampling subjects.
 * @param byInputs The score of each model, on the meals that have what it needs.
 * @param firstMeals The score on meals with fewer than three earlier ones to learn from.
 */
public record ResponseEvaluation(
        @Inline RiseScore score,
        double meanRmse,
        RiseScore carbsAndOffset,
        Estimate gainOverRival,
        Map<Inputs, RiseScore> byInputs,
        RiseScore firstMeals) {
    private static final int RESAMPLES = 1000;
    private static final int FEW_MEALS = 3;

    /**
     * The errors of some predictions, in the unit of glucose.
     *
     * @param n How many meals.
     * @param rmse The root mean squared error.
     * @param r Pearson's correlation with what was observed.
     * @param coverage The share inside their 90 % interval.
     * @param meanWidth The mean width of that interval.
     */
    public record RiseScore(int n, double rmse, @Nullable Double r, double coverage, double meanWidth) {
        static RiseScore of(List<HeldOutMeal> meals, Function<HeldOutMeal, Forecast> by, GlucoseUnit unit) {
            double[] observed = Vectors.of(meals, meal -> meal.occasion().observed());
            List<Forecast> forecasts = meals.stream().map(by).toList();
            double[] predicted = Vectors.of(forecasts, Forecast::predicted);
            return new RiseScore(
                    meals.size(),
                    unit.fromMgDl(Stats.rootMeanSquareError(observed, predicted)),
                    Stats.orNull(Stats.pearson(observed, predicted)),
                    Stats.mean(Vectors.of(
                            meals.size(),
                            i -> forecasts.get(i).low() <= observed[i]
                                            && observed[i] <= forecasts.get(i).high()
                                    ? 1
                                    : 0)),
                    unit.fromMgDl(Stats.mean(Vectors.of(forecasts, forecast -> forecast.high() - forecast.low()))));
        }
    }

    public static ResponseEvaluation of(List<HeldOutMeal> meals, GlucoseUnit unit, long seed) {
        double[] observed = Vectors.of(meals, meal -> meal.occasion().observed());
        double[] ours = Vectors.of(meals, meal -> meal.forecast().predicted());
        double[] rival = Vectors.of(meals, meal -> meal.rival().predicted());
        Map<Inputs, RiseScore> byInputs = new EnumMap<>(Inputs.class);
        meals.forEach(meal -> meal.byInputs()
                .keySet()
                .forEach(inputs -> byInputs.computeIfAbsent(
                        inputs,
                        key -> RiseScore.of(
                                meals.stream()
                                        .filter(other -> other.byInputs().containsKey(key))
                                        .toList(),
                                other -> requireNonNull(other.byInputs().get(key)),
                                unit))));
        return new ResponseEvaluation(
                RiseScore.of(meals, HeldOutMeal::forecast, unit),
                unit.fromMgDl(Stats.rootMeanSquareError(observed, Vectors.of(meals, HeldOutMeal::mean))),
                RiseScore.of(meals, HeldOutMeal::rival, unit),
                Resampling.bootstrap(
                        meals.stream().mapToInt(HeldOutMeal::subject).toArray(),
                        RESAMPLES,
                        seed,
                        rows -> unit.fromMgDl(Stats.rootMeanSquareError(
                                        Vectors.pick(observed, rows), Vectors.pick(rival, rows))
                                - Stats.rootMeanSquareError(Vectors.pick(observed, rows), Vectors.pick(ours, rows)))),
                byInputs,
                RiseScore.of(
                        meals.stream()
                                .filter(meal -> meal.forecast().earlierMeals() < FEW_MEALS)
                                .toList(),
                        HeldOutMeal::forecast,
                        unit));
    }
}
