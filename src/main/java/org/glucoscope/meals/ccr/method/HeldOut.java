package org.glucoscope.meals.ccr.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.meals.ccr.method.learners.Learner;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Vectors;

/**
 * Every scored meal's predictions by an ensemble that was trained without its subject. Meals are in the order of the
 * subjects, and then of time.
 *
 * @param subjects Each meal's subject, by their place in the list.
 * @param byCondition The ensemble's predictions under each condition.
 * @param alone Those of each learner, stacked over its own runs.
 * @param ablations Those of the ensemble with one part taken out.
 * @param mean Those of the training subjects' mean.
 * @param ofAnyType The scored meals again, and those of other types.
 */
public record HeldOut(
        int[] subjects,
        int[] folds,
        double[] actual,
        Map<Condition, double[]> byCondition,
        Map<String, double[]> alone,
        Map<String, double[]> ablations,
        double[] mean,
        List<Guess> ofAnyType) {
    public static final int FOLDS = 5;

    public static HeldOut of(List<Participant> participants, EnsembleTrainer trainer, DoubleConsumer progress) {
        int[] foldOf = Resampling.folds(
                IntStream.range(0, participants.size()).toArray(),
                FOLDS,
                trainer.recipe().seed());
        int[] subjects = IntStream.range(0, participants.size())
                .flatMap(i -> participants.get(i).person().scored().stream().mapToInt(found -> i))
                .toArray();
        HeldOut all = new HeldOut(
                subjects,
                Arrays.stream(subjects).map(i -> foldOf[i]).toArray(),
                new double[subjects.length],
                new EnumMap<>(Condition.class),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new double[subjects.length],
                new ArrayList<>());
        IntStream.range(0, FOLDS).forEach(fold -> {
            Map<Boolean, List<Participant>> isHeld = IntStream.range(0, foldOf.length)
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            i -> foldOf[i] == fold, Collectors.mapping(participants::get, Collectors.toList())));
            EnsembleTrainer.Trained trained = trainer.train(
                    requireNonNull(isHeld.get(false)).stream()
                            .map(Participant::person)
                            .toList(),
                    share -> progress.accept((fold + share) / FOLDS));
            all.fill(fold, requireNonNull(isHeld.get(true)), trained, trainer);
            for (int i : Resampling.where(foldOf.length, subject -> foldOf[subject] == fold)) {
                Person person = participants.get(i).person();
                all.ofAnyType.addAll(Guess.of(
                        i,
                        person,
                        Lists.concat(person.scored(), participants.get(i).ofOtherTypes()),
                        trained));
            }
        });
        return all;
    }

    public double[] predicted() {
        return requireNonNull(byCondition.get(Condition.AS_RECORDED));
    }

    private void fill(int fold, List<Participant> held, EnsembleTrainer.Trained trained, EnsembleTrainer trainer) {
        int[] rows = Resampling.where(folds.length, i -> folds[i] == fold);
        BiConsumer<double[], double[]> place =
                (target, values) -> IntStream.range(0, rows.length).forEach(i -> target[rows[i]] = values[i]);
        Function<Condition, List<Ensemble.Question>> questions = condition -> held.stream()
                .flatMap(participant -> participant.under(condition).stream())
                .toList();
        Ensemble ensemble = trained.ensemble();
        place.accept(
                actual,
                held.stream()
                        .flatMap(participant -> participant.person().scored().stream())
                        .mapToDouble(found -> Recipe.ratio(found.meal(), ensemble.fibreKcalPerGram()))
                        .toArray());
        place.accept(mean, Vectors.of(rows.length, i -> trained.meanScoredLabel()));
        for (Condition condition : Condition.values()) {
            place.accept(
                    byCondition.computeIfAbsent(condition, key -> new double[folds.length]),
                    ensemble.predict(questions.apply(condition)));
        }
        double[][][] base = ensemble.byLearner(questions.apply(Condition.AS_RECORDED));
        Preset preset = trainer.recipe().preset();
        List<Learner> learners = trainer.learners();
        BiConsumer<String, double[]> ablate = (name, values) ->
                place.accept(ablations.computeIfAbsent(name, key -> new double[folds.length]), values);
        for (Learner learner : learners) {
            IntPredicate isIt = j -> learners.get(j) == learner;
            place.accept(
                    alone.computeIfAbsent(learner.name(), key -> new double[folds.length]),
                    restack(trained, base, run -> true, isIt, preset.calibrates()));
            if (learners.size() > 1) {
                ablate.accept(
                        "without " + learner, restack(trained, base, run -> true, isIt.negate(), preset.calibrates()));
            }
        }
        for (View view : preset.views().size() > 1 ? preset.views() : List.<View>of()) {
            ablate.accept(
                    view + " view only",
                    restack(
                            trained,
                            base,
                            run -> run % preset.views().size() == view.ordinal(),
                            j -> true,
                            preset.calibrates()));
        }
        for (int one : IntStream.range(0, preset.seeds() > 1 ? base.length : 0).toArray()) {
            int views = preset.views().size();
            ablate.accept(
                    "seed " + (one / views + 1) + ", " + preset.views().get(one % views) + " view only",
                    restack(trained, base, run -> run == one, j -> true, preset.calibrates()));
        }
        ablate.accept(
                (preset.calibrates() ? "without" : "with") + " isotonic calibration",
                restack(trained, base, run -> true, j -> true, !preset.calibrates()));
        ablate.accept(
                "plain mean in place of the stack",
                Vectors.of(
                        rows.length,
                        i -> Arrays.stream(base)
                                .flatMap(Arrays::stream)
                                .mapToDouble(one -> one[i])
                                .average()
                                .orElseThrow()));
    }

    private static double[] restack(
            EnsembleTrainer.Trained trained,
            double[][][] base,
            IntPredicate runs,
            IntPredicate learners,
            boolean calibrate) {
        UnaryOperator<double[][][]> some = all -> IntStream.range(0, all.length)
                .filter(runs)
                .mapToObj(run -> IntStream.range(0, all[run].length)
                        .filter(learners)
                        .mapToObj(j -> all[run][j])
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        return Stack.fit(some.apply(trained.outOfFold()), trained.labels(), trained.weights(), calibrate)
                .apply(some.apply(base));
    }
}
