package org.glucoscope.meals.ccr.method;

import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.meals.ccr.method.learners.Regressor;

/**
 * A trained model, which is immutable and is stored as it stands.
 *
 * @param featurisers One for each view.
 * @param runs The learners of each view and seed; run r uses view r modulo the number of views.
 */
public record Ensemble(List<Featuriser> featurisers, List<List<Regressor>> runs, Stack stack, double fibreKcalPerGram) {
    /** Some meals of one person. */
    public record Question(Person person, List<MealCase> meals) {}

    /** One ratio for each meal of each question, in order. */
    public double[] predict(List<Question> questions) {
        return stack.apply(byLearner(questions));
    }

    double[][][] byLearner(List<Question> questions) {
        List<double[][]> rows = featurisers.stream()
                .map(featuriser -> questions.stream()
                        .flatMap(question -> featuriser.rows(question.person(), question.meals()).stream())
                        .toArray(double[][]::new))
                .toList();
        return IntStream.range(0, runs.size())
                .mapToObj(run -> runs.get(run).stream()
                        .map(learner -> learner.predict(rows.get(run % rows.size())))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }
}
