package org.glucoscope.meals.ccr.method;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.glucoscope.numerics.Isotonic;
import org.glucoscope.numerics.NonNegativeLeastSquares;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The paper's mask-aware stack of some inputs: non-negative weights, shared out afresh over the inputs that a meal has,
 * and then an isotonic calibration, if any.
 */
record Blend(double[] weights, @Nullable Isotonic calibration) {
    /** {@code inputs} has a row of out-of-fold predictions for each input; an input that is all NaN gets no weight. */
    static Blend fit(double[][] inputs, double[] labels, double[] rowWeights, boolean calibrate) {
        // Centring removes the level that all inputs share, which would make the columns all but collinear.
        double level = Stats.mean(labels);
        UnaryOperator<double[]> prepared = values -> Vectors.of(
                values.length, i -> Double.isNaN(values[i]) ? 0 : Math.sqrt(rowWeights[i]) * (values[i] - level));
        double[] solved = NonNegativeLeastSquares.solve(
                Arrays.stream(inputs).map(prepared).toArray(double[][]::new), prepared.apply(labels));
        Blend plain = new Blend(solved, null);
        double[] blended = plain.apply(inputs);
        return calibrate && Double.isFinite(blended[0])
                ? new Blend(solved, Isotonic.fit(blended, labels, rowWeights))
                : plain;
    }

    /** NaN where no input is present. Where those present all have weight zero, they count equally. */
    double[] apply(double[][] inputs) {
        return Vectors.of(inputs[0].length, row -> {
            double sum = 0;
            double total = 0;
            for (int j = 0; j < inputs.length; j++) {
                double weight = Double.isNaN(inputs[j][row]) ? 0 : weights[j] + 1e-12;
                sum += weight == 0 ? 0 : weight * inputs[j][row];
                total += weight;
            }
            return calibration == null || total == 0 ? sum / total : calibration.at(sum / total);
        });
    }
}
