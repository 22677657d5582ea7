package org.glucoscope.meals.ccr.method.learners;

import java.util.Arrays;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/**
 * Standardised features with ratios between 0 and 1.
 *
 * @param subjects Rows of one subject share a number.
 */
public record TrainingSet(double[][] rows, double[] labels, double[] weights, int[] subjects, Roles roles) {
    /**
     * What some columns mean to the learners.
     *
     * @param directions For each column, 1 or -1 if the ratio may only rise or fall with it, and otherwise 0.
     * @param contrasts The columns that compare a meal with the subject's others.
     * @param mealType The column of the meal's type.
     * @param firstContext The columns from here on describe the subject, not the meal.
     */
    public record Roles(int[] directions, int[] contrasts, int mealType, int firstContext) {}

    public int size() {
        return labels.length;
    }

    int width() {
        return rows[0].length;
    }

    double meanLabel() {
        return Vectors.dot(labels, weights) / Stats.sum(weights);
    }

    public TrainingSet subset(int[] indices) {
        return new TrainingSet(
                Arrays.stream(indices).mapToObj(i -> rows[i]).toArray(double[][]::new),
                Vectors.pick(labels, indices),
                Vectors.pick(weights, indices),
                Resampling.groups(
                        Arrays.stream(indices).mapToObj(i -> subjects[i]).toList()),
                roles);
    }
}
