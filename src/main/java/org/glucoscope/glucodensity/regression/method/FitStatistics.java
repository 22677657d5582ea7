package org.glucoscope.glucodensity.regression.method;

import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * How well a model fits the subjects that it was trained on.
 *
 * @param n The number of subjects.
 * @param adjustedR2 1 - (RSS / (n - edf)) / var(outcome).
 * @param edf The effective degrees of freedom, the intercept included.
 * @param logLikelihood At the fitted values, with the maximum-likelihood variance.
 * @param gcvScore n D / (n - edf)^2, where D is the residual sum of squares, or the deviance of a binary outcome.
 * @param scale The residual variance; 1 for a binary outcome.
 * @param coefficients The intercept and the covariates.
 */
public record FitStatistics(
        int n,
        double adjustedR2,
        double edf,
        @Nullable Double logLikelihood,
        double gcvScore,
        double scale,
        List<Coefficient> coefficients) {
    public static FitStatistics of(Regression model, List<String> covariateNames, double[] outcomes, double[] fitted) {
        int n = outcomes.length;
        double rss = n * Math.pow(Stats.rootMeanSquareError(outcomes, fitted), 2);
        boolean gaussian = model.family() == Family.GAUSSIAN;
        double logLikelihood = logLikelihood(model.family(), outcomes, fitted);
        double freedom = n - model.edf();

        return new FitStatistics(
                n,
                1 - rss / freedom / Stats.variance(outcomes),
                model.edf(),
                Stats.orNull(logLikelihood),
                n * (gaussian ? rss : -2 * logLikelihood) / (freedom * freedom),
                model.scale(),
                coefficients(model, covariateNames));
    }

    static double logLikelihood(Family family, double[] outcomes, double[] fitted) {
        return family == Family.GAUSSIAN
                ? -outcomes.length
                        / 2.0
                        * (Math.log(2 * Math.PI * Math.pow(Stats.rootMeanSquareError(outcomes, fitted), 2)) + 1)
                : Stats.sum(Vectors.of(
                        outcomes.length,
                        i -> Math.log(Math.max(1e-300, outcomes[i] == 1 ? fitted[i] : 1 - fitted[i]))));
    }

    public FitStatistics with(List<Coefficient> others) {
        return new FitStatistics(n, adjustedR2, edf, logLikelihood, gcvScore, scale, others);
    }

    public static List<Coefficient> coefficients(Regression model, List<String> covariateNames) {
        return IntStream.rangeClosed(0, covariateNames.size())
                .mapToObj(j -> new Coefficient(
                        j == 0 ? Coefficient.INTERCEPT : covariateNames.get(j - 1),
                        model.coefficients()[j],
                        model.standardError(j),
                        Stats.orNull(model.pValue(j))))
                .toList();
    }
}
