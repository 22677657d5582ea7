package org.glucoscope.meals.ccr.method.learners;

import java.util.Arrays;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.records.StoredAs;

/**
 * A network with one hidden layer that the subject's context scales and shifts (feature-wise linear modulation, Perez et
 * al. 2018): hidden = relu((1 + G c) (W x + b) + B c), and the ratio is mean + scale (v . hidden + v0).
 *
 * @param weights A row for each meal feature (W), one for b, two for each context feature (G, B), one for v, and one that begins with v0.
 */
@StoredAs("film")
record FilmNetwork(int firstContext, double mean, double scale, double[][] weights) implements Regressor {
    /** What a forward pass leaves for the backward one. {@code keep} is the dropout mask, already scaled. */
    record Pass(double[] row, double[] linear, double[] gain, double[] hidden, double[] keep, double output) {}

    static int weightRows(int width, int firstContext) {
        return firstContext + 1 + 2 * (width - firstContext) + 2;
    }

    @Override
    public double[] predict(double[][] rows) {
        double[] all = Vectors.of(weights[0].length, k -> 1);
        return Vectors.of(rows.length, i -> mean + scale * forward(rows[i], all).output());
    }

    Pass forward(double[] row, double[] keep) {
        double[] linear = weights[firstContext].clone();
        double[] gain = Vectors.of(linear.length, k -> 1);
        double[] hidden = new double[linear.length];
        for (int j = 0; j < row.length; j++) {
            if (j < firstContext) {
                Vectors.addScaled(linear, row[j], weights[j]);
            } else {
                Vectors.addScaled(gain, row[j], weights[gainRow(j)]);
                Vectors.addScaled(hidden, row[j], weights[gainRow(j) + 1]);
            }
        }
        for (int k = 0; k < hidden.length; k++) {
            hidden[k] = keep[k] * Math.max(0, hidden[k] + gain[k] * linear[k]);
        }
        return new Pass(
                row,
                linear,
                gain,
                hidden,
                keep,
                Vectors.dot(hidden, weights[weights.length - 2]) + weights[weights.length - 1][0]);
    }

    /** Adds one row's part of the gradient, given the loss's derivative by its output. */
    void backward(Pass pass, double slope, double[][] gradient) {
        int size = pass.hidden().length;
        double[] byShift = Vectors.of(
                size, k -> pass.hidden()[k] > 0 ? slope * weights[weights.length - 2][k] * pass.keep()[k] : 0);
        double[] byGain = Vectors.of(size, k -> byShift[k] * pass.linear()[k]);
        double[] byLinear = Vectors.of(size, k -> byShift[k] * pass.gain()[k]);
        Vectors.addScaled(gradient[weights.length - 2], slope, pass.hidden());
        gradient[weights.length - 1][0] += slope;
        Vectors.addScaled(gradient[firstContext], 1, byLinear);
        for (int j = 0; j < pass.row().length; j++) {
            if (j < firstContext) {
                Vectors.addScaled(gradient[j], pass.row()[j], byLinear);
            } else {
                Vectors.addScaled(gradient[gainRow(j)], pass.row()[j], byGain);
                Vectors.addScaled(gradient[gainRow(j) + 1], pass.row()[j], byShift);
            }
        }
    }

    FilmNetwork copy() {
        return new FilmNetwork(
                firstContext,
                mean,
                scale,
                Arrays.stream(weights).map(double[]::clone).toArray(double[][]::new));
    }

    private int gainRow(int column) {
        return firstContext + 1 + 2 * (column - firstContext);
    }
}
