package org.glucoscope.meals.ccr.method.learners;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Cholesky;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.records.StoredAs;

/** Weighted ridge regression on the logit of the ratio, with the paper's penalty of 1 and a free intercept, which comes last. */
@StoredAs("ridge")
record LogitRidge(double[] coefficients) implements Regressor {
    private static final double PENALTY = 1;
    /** A meal without carbohydrate has no logit. */
    private static final double EDGE = 0.02;

    static LogitRidge train(TrainingSet data) {
        int width = data.width();
        double[] roots = Arrays.stream(data.weights()).map(Math::sqrt).toArray();
        double[][] columns = IntStream.rangeClosed(0, width)
                .mapToObj(j -> Vectors.of(roots.length, i -> roots[i] * (j < width ? data.rows()[i][j] : 1)))
                .toArray(double[][]::new);
        double[] outcome =
                Vectors.of(roots.length, i -> roots[i] * Stats.logit(Stats.clamp(data.labels()[i], EDGE, 1 - EDGE)));
        return new LogitRidge(Cholesky.of(Vectors.gram(columns), Vectors.of(width + 1, j -> j < width ? PENALTY : 0))
                .orElseThrow()
                .solve(Vectors.times(columns, outcome)));
    }

    @Override
    public double[] predict(double[][] rows) {
        return Vectors.of(
                rows.length, i -> Stats.logistic(Vectors.dot(rows[i], coefficients) + coefficients[rows[i].length]));
    }
}
