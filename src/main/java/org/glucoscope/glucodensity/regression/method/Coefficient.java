package org.glucoscope.glucodensity.regression.method;

import org.jspecify.annotations.Nullable;

/**
 * A linear term's estimate.
 *
 * @param name The covariate; for a category, name=level, against its first level in alphabetical order.
 * @param estimate The change in the outcome, or in its log odds, for one unit.
 * @param standardError From the Bayesian covariance.
 * @param pValue Two-sided, treating the smoothing parameters as known.
 */
public record Coefficient(
        String name,
        double estimate,
        double standardError,
        @Nullable Double pValue) {
    public static final String INTERCEPT = "(Intercept)";
}
