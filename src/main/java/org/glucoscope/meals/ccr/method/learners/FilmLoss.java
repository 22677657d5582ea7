package org.glucoscope.meals.ccr.method.learners;

import java.util.Arrays;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/** The paper's loss on a batch: smooth L1, plus 0.5 (1 - correlation), plus 0.2 times a logistic loss on the order of each pair. */
record FilmLoss(double value, double[] slopes) {
    private static final double CORRELATION = 0.5;
    private static final double RANKING = 0.2;

    static FilmLoss of(double[] outputs, double[] targets, double[] weights) {
        int n = outputs.length;
        double[] slopes = new double[n];
        double total = Stats.sum(weights);
        double value = 0;
        for (int i = 0; i < n; i++) {
            double error = outputs[i] - targets[i];
            value += weights[i] / total * (Math.abs(error) < 1 ? error * error / 2 : Math.abs(error) - 0.5);
            slopes[i] = weights[i] / total * Stats.clamp(error, -1, 1);
        }
        return new FilmLoss(value + correlation(outputs, targets, slopes) + ranking(outputs, targets, slopes), slopes);
    }

    private static double correlation(double[] outputs, double[] targets, double[] slopes) {
        double[] x = centred(outputs);
        double[] y = centred(targets);
        double xx = Vectors.dot(x, x) + 1e-8;
        double norm = Math.sqrt(xx * (Vectors.dot(y, y) + 1e-8));
        double r = Vectors.dot(x, y) / norm;
        Vectors.addScaled(slopes, -CORRELATION / norm, y);
        Vectors.addScaled(slopes, CORRELATION * r / xx, x);
        return CORRELATION * (1 - r);
    }

    private static double ranking(double[] outputs, double[] targets, double[] slopes) {
        double share = RANKING / Math.max(1, outputs.length * (outputs.length - 1) / 2.0);
        double[] exponentials = Arrays.stream(outputs)
                .map(output -> Math.exp(Stats.clamp(output, -30, 30)))
                .toArray();
        double value = 0;
        for (int high = 0; high < outputs.length; high++) {
            for (int low = 0; low < outputs.length; low++) {
                if (targets[high] > targets[low]) {
                    double wrong = exponentials[low] / (exponentials[low] + exponentials[high]);
                    value += share * Math.log(1 + exponentials[low] / exponentials[high]);
                    slopes[high] -= share * wrong;
                    slopes[low] += share * wrong;
                }
            }
        }
        return value;
    }

    private static double[] centred(double[] values) {
        double mean = Stats.mean(values);
        return Vectors.of(values.length, i -> values[i] - mean);
    }
}
