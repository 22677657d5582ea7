package org.glucoscope.meals.ccr.method;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.glucoscope.meals.ccr.method.learners.Learner;
import org.glucoscope.meals.ccr.method.learners.Regressor;
import org.glucoscope.meals.ccr.method.learners.TrainingSet;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/** Trains an ensemble on some subjects. It is handed no others, so nothing in it can have seen them. */
public record EnsembleTrainer(Recipe recipe, List<Learner> learners, Parallel parallel) {
    /** An ensemble, with the inner predictions from which other stacks of the same learners can be fitted. */
    public record Trained(
            Ensemble ensemble, double[][][] outOfFold, double[] labels, double[] weights, double meanScoredLabel) {}

    private record Fitted(Regressor model, double[] outOfFold) {}

    public Trained train(List<Person> people, DoubleConsumer progress) {
        Preset preset = recipe.preset();
        List<Featuriser> featurisers = preset.views().stream()
                .map(view -> Featuriser.fit(people, preset, view))
                .toList();
        double fibre =
                recipe.fibreKcalPerGram() != null ? recipe.fibreKcalPerGram() : chooseFibre(people, featurisers.get(0));
        List<TrainingSet> sets = featurisers.stream()
                .map(featuriser -> trainingSet(people, featuriser, fibre))
                .toList();
        int runs = sets.size() * preset.seeds();
        int width = learners.size();
        List<Fitted> fits = parallel.map(runs * width, progress, task -> {
            TrainingSet data = sets.get(task / width % sets.size());
            long seed =
                    Resampling.random(recipe.seed(), task / width / sets.size()).nextLong();
            return new Fitted(
                    learners.get(task % width).train(data, seed), outOfFold(learners.get(task % width), data, seed));
        });
        List<List<Fitted>> byRun = Lists.of(runs, run -> fits.subList(run * width, (run + 1) * width));
        double[][][] outOfFold = byRun.stream()
                .map(run -> run.stream().map(Fitted::outOfFold).toArray(double[][]::new))
                .toArray(double[][][]::new);
        TrainingSet data = sets.get(0);
        Ensemble ensemble = new Ensemble(
                featurisers,
                byRun.stream()
                        .map(run -> run.stream().map(Fitted::model).toList())
                        .toList(),
                Stack.fit(outOfFold, data.labels(), data.weights(), preset.calibrates()),
                fibre);
        return new Trained(
                ensemble,
                outOfFold,
                data.labels(),
                data.weights(),
                people.stream()
                        .flatMap(person -> person.scored().stream())
                        .mapToDouble(found -> Recipe.ratio(found.meal(), fibre))
                        .average()
                        .orElseThrow());
    }

    private double[] outOfFold(Learner learner, TrainingSet data, long seed) {
        int[] folds = Resampling.folds(data.subjects(), recipe.preset().innerFolds(), seed);
        double[] predictions = new double[data.size()];
        IntStream.range(0, Resampling.groupCount(folds)).forEach(fold -> {
            int[] held = Resampling.where(folds.length, i -> folds[i] == fold);
            double[] predicted = learner.train(data.subset(Resampling.where(folds.length, i -> folds[i] != fold)), seed)
                    .predict(data.subset(held).rows());
            IntStream.range(0, held.length).forEach(i -> predictions[held[i]] = predicted[i]);
        });
        return predictions;
    }

    /** The energy of fibre under which ridge regression leaves the least share of the variance. */
    private double chooseFibre(List<Person> people, Featuriser featuriser) {
        return DoubleStream.of(0, 1, 2)
                .mapToObj(fibre -> {
                    TrainingSet data = trainingSet(people, featuriser, fibre);
                    return Map.entry(
                            fibre,
                            Stats.rootMeanSquareError(data.labels(), outOfFold(Learner.RIDGE, data, recipe.seed()))
                                    / Stats.sd(data.labels()));
                })
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private static TrainingSet trainingSet(List<Person> people, Featuriser featuriser, double fibre) {
        List<MealCase> cases =
                people.stream().flatMap(person -> person.labelled().stream()).toList();
        return new TrainingSet(
                people.stream()
                        .flatMap(person -> featuriser.rows(person, person.labelled()).stream())
                        .toArray(double[][]::new),
                Vectors.of(cases, found -> Recipe.ratio(found.meal(), fibre)),
                Vectors.of(cases, found -> featuriser.preset().features().weight(found.response())),
                IntStream.range(0, people.size())
                        .flatMap(i -> people.get(i).labelled().stream().mapToInt(found -> i))
                        .toArray(),
                featuriser.example(people).roles());
    }
}
