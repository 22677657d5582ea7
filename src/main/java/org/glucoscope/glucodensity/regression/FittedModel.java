package org.glucoscope.glucodensity.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.glucodensity.method.Band;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.glucodensity.regression.method.Regression;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.studies.Remaining;

/**
 * The stored form of an outcome model.
 *
 * @param intervals The sensor intervals of the training subjects, in minutes.
 * @param support For each signal, the lowest, median and highest of each quantile across the training subjects.
 * @param blurredSupport The same as means of three subjects. It takes the place of the support after an erasure, since an outlier's curve is the highest.
 */
record FittedModel(
        String outcome,
        Terms terms,
        Regression regression,
        Smoothing smoothing,
        List<Integer> intervals,
        List<double[][]> support,
        List<double[][]> blurredSupport) {
    static FittedModel of(
            String outcome, Terms terms, Regression regression, Smoothing smoothing, List<Profile> profiles) {
        return new FittedModel(
                outcome,
                terms,
                regression,
                smoothing,
                profiles.stream()
                        .map(Profile::intervalMinutes)
                        .distinct()
                        .sorted()
                        .toList(),
                terms.signals().stream()
                        .map(signal -> Band.across(
                                profiles.stream()
                                        .map(profile -> profile.get(signal))
                                        .toList(),
                                0,
                                0.5,
                                1))
                        .toList(),
                terms.signals().stream()
                        .map(signal -> blurred(profiles.stream()
                                .map(profile -> profile.get(signal))
                                .toArray(double[][]::new)))
                        .toList());
    }

    FittedModel afterErasure(Remaining<?> remaining) {
        Terms fewer = terms.afterErasure(remaining);
        return new FittedModel(
                outcome,
                fewer,
                fewer.equals(terms) ? regression : regression.recoded(terms.recodingAs(fewer)),
                smoothing,
                intervals,
                blurredSupport,
                blurredSupport);
    }

    private static double[][] blurred(double[][] curves) {
        int last = curves.length - Remaining.FEWEST;
        return Vectors.transpose(Vectors.rows(curves[0].length, p -> {
            double[] sorted = Stats.sorted(Vectors.column(curves, p));
            return IntStream.of(0, last / 2, last)
                    .mapToDouble(from -> Stats.mean(Arrays.copyOfRange(sorted, from, from + Remaining.FEWEST)))
                    .toArray();
        }));
    }
}
