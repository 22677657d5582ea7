package org.glucoscope.meals.ccr.method;

import java.util.List;
import org.glucoscope.numerics.Lists;
import org.glucoscope.trace.Meal;

/** A labelled meal with its prediction by a model that had not seen its subject, and with the mean of that model's training meals. */
record Guess(int subject, Meal meal, double actual, double predicted, double mean) {
    static List<Guess> of(int subject, Person person, List<MealCase> meals, EnsembleTrainer.Trained trained) {
        double[] predicted = meals.isEmpty()
                ? new double[0]
                : trained.ensemble().predict(List.of(new Ensemble.Question(person, meals)));
        return Lists.of(
                meals.size(),
                i -> new Guess(
                        subject,
                        meals.get(i).meal(),
                        Recipe.ratio(meals.get(i).meal(), trained.ensemble().fibreKcalPerGram()),
                        predicted[i],
                        trained.meanScoredLabel()));
    }

    double error() {
        return Math.abs(predicted - actual);
    }
}
