package org.glucoscope.meals.ccr.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.glucoscope.meals.method.Menu;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.records.Inline;
import org.glucoscope.trace.Meal;
import org.jspecify.annotations.Nullable;

/**
 * How a ratio model does beyond its cohort's menu. The subjects are always held out too.
 *
 * @param dishes The dishes that many of the cohort ate, by their grams of carbohydrate, protein, fat and any fibre. Empty if no labels repeat.
 * @param menuShare The share of the scored meals that are one of them.
 * @param newDishes On those meals, by models that had seen neither the subject nor the dish; null with fewer than four dishes.
 * @param freeChoice On labelled meals that are not on the menu, also of untrained types but for snacks; null with fewer than 30.
 * @param halfWidth The half width of the interval of a meal that is not known to be on the menu: the wider of those two, and without free choices at least 0.35.
 * @param coverage The share of the free choices inside that interval; null without them.
 */
public record OffMenu(
        List<String> dishes,
        double menuShare,
        @Nullable HardScore newDishes,
        @Nullable HardScore freeChoice,
        double halfWidth,
        @Nullable Double coverage) {
    /** Freely chosen meals have ratios with an SD of about 0.22, and a guess at their mean is within this for nearly nine in ten. */
    public static final double UNMEASURED_HALF_WIDTH = 0.35;

    private static final int SUBJECT_FOLDS = 3;
    private static final int DISH_FOLDS = 4;
    private static final int FEWEST_MEALS = 30;
    private static final int FEWEST_SUBJECTS = 3;

    /**
     * The errors on meals unlike those of the training.
     *
     * @param accuracy The model's.
     * @param meanRmse That of predicting the training meals' mean.
     * @param halfWidth The 90th percentile of the model's absolute errors.
     */
    public record HardScore(@Inline Accuracy accuracy, double meanRmse, double halfWidth) {
        static @Nullable HardScore of(List<Guess> guesses) {
            if (guesses.size() < FEWEST_MEALS
                    || guesses.stream().map(Guess::subject).distinct().count() < FEWEST_SUBJECTS) {
                return null;
            }
            double[] actual = Vectors.of(guesses, Guess::actual);
            return new HardScore(
                    Accuracy.of(actual, Vectors.of(guesses, Guess::predicted)),
                    Stats.rootMeanSquareError(actual, Vectors.of(guesses, Guess::mean)),
                    Stats.quantile(Vectors.of(guesses, Guess::error), CcrEvaluation.LEVEL));
        }
    }

    public static OffMenu of(
            List<Participant> participants, HeldOut held, EnsembleTrainer trainer, DoubleConsumer progress) {
        List<Person> people = participants.stream().map(Participant::person).toList();
        Menu menu = Menu.of(people.stream()
                .map(person -> person.labelled().stream().map(MealCase::meal).toList())
                .toList());
        List<Guess> free = held.ofAnyType().stream()
                .filter(guess -> !menu.has(guess.meal()))
                .toList();
        HardScore freeChoice = HardScore.of(free);
        HardScore newDishes = menu.dishes().size() < DISH_FOLDS
                ? null
                : HardScore.of(withDishesHeldOut(people, menu, trainer, progress));
        double halfWidth = Math.max(
                freeChoice == null ? UNMEASURED_HALF_WIDTH : freeChoice.halfWidth(),
                newDishes == null ? 0 : newDishes.halfWidth());
        return new OffMenu(
                menu.dishes(),
                Stats.mean(people.stream()
                        .flatMap(person -> person.scored().stream())
                        .mapToDouble(found -> menu.has(found.meal()) ? 1 : 0)
                        .toArray()),
                newDishes,
                freeChoice,
                halfWidth,
                freeChoice == null ? null : Stats.mean(Vectors.of(free, guess -> guess.error() <= halfWidth ? 1 : 0)));
    }

    /** A model for each pair of a fold of subjects and a fold of dishes. The held-out dishes stay as unlabelled meals to compare with. */
    static List<Guess> withDishesHeldOut(
            List<Person> people, Menu menu, EnsembleTrainer trainer, DoubleConsumer progress) {
        int[] subjectFolds = Resampling.folds(
                IntStream.range(0, people.size()).toArray(),
                SUBJECT_FOLDS,
                trainer.recipe().seed());
        int[] dishFolds = Resampling.folds(
                IntStream.range(0, menu.dishes().size()).toArray(),
                DISH_FOLDS,
                trainer.recipe().seed());
        List<Guess> guesses = new ArrayList<>();
        IntStream.range(0, SUBJECT_FOLDS * DISH_FOLDS).forEach(pair -> {
            Predicate<Meal> unseen = meal -> menu.has(meal) && dishFolds[menu.indexOf(meal)] == pair % DISH_FOLDS;
            IntPredicate isHeld = subject -> subjectFolds[subject] == pair / DISH_FOLDS;
            List<Person> training = IntStream.range(0, people.size())
                    .filter(isHeld.negate())
                    .mapToObj(subject -> people.get(subject).withoutLabels(unseen))
                    .filter(person -> !person.scored().isEmpty())
                    .toList();
            if (training.size() >= FEWEST_SUBJECTS) {
                EnsembleTrainer.Trained trained = trainer.train(
                        training, share -> progress.accept((pair + share) / (SUBJECT_FOLDS * DISH_FOLDS)));
                IntStream.range(0, people.size())
                        .filter(isHeld)
                        .forEach(subject -> guesses.addAll(Guess.of(
                                subject,
                                people.get(subject),
                                people.get(subject).scored().stream()
                                        .filter(found -> unseen.test(found.meal()))
                                        .toList(),
                                trained)));
            }
        });
        return guesses;
    }
}
