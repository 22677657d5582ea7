package org.glucoscope.glucodensity.regression;

import java.util.List;
import org.glucoscope.glucodensity.method.Band;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.glucodensity.regression.method.Regression;

/**
 * The stored form of an outcome model, format 1.
 *
 * @param intervals The sensor intervals of the training subjects, in minutes.
 * @param support For each signal, the lowest, median and highest of each quantile across the training subjects.
 */
record FittedModel(
        String outcome,
        Terms terms,
        Regression regression,
        Smoothing smoothing,
        List<Integer> intervals,
        List<double[][]> support) {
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
                        .toList());
    }
}
