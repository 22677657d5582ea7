package org.glucoscope.glucodensity.regression.method;

import java.util.ArrayList;
import java.util.List;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Vectors;

/**
 * A penalty that can remove a whole signal. Smoothing leaves a useless surface its two linear terms, and often more. Here each subset of the signals is
 * fitted and charged log n for each effective degree of freedom, as by Schwarz's criterion. The signals outside the cheapest get a surface of zero.
 */
final class SignalSelection {
    private SignalSelection() {}

    static Regression fit(RegressionTrainer trainer, List<Predictors> subjects, double[] outcomes) {
        int signals = subjects.get(0).quantiles().size();
        Regression whole = trainer.fit(subjects, outcomes);
        if (!whole.aliased().isEmpty()) {
            return whole;
        }
        List<Regression> models = new ArrayList<>(List.of(whole));
        for (int subset = 0; subset < (1 << signals) - 1; subset++) {
            int bits = subset;
            int[] kept = Resampling.where(signals, signal -> (bits >> signal & 1) == 1);
            models.add(trainer.fit(
                            subjects.stream()
                                    .map(subject ->
                                            new Predictors(subject.covariates(), Lists.pick(subject.quantiles(), kept)))
                                    .toList(),
                            outcomes)
                    .among(whole.bases(), kept));
        }
        return models.get(Vectors.argMin(Vectors.of(
                models,
                model -> Math.log(outcomes.length) * model.edf()
                        - 2
                                * FitStatistics.logLikelihood(
                                        model.family(), outcomes, Vectors.of(subjects, model::predict)))));
    }
}
