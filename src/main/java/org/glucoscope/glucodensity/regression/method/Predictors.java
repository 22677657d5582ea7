package org.glucoscope.glucodensity.regression.method;

import java.util.List;
import org.glucoscope.numerics.Vectors;

/**
 * What a model knows of one subject.
 *
 * @param covariates The linear terms, with categories already as columns of 0 and 1.
 * @param quantiles One quantile function for each of the model's signals.
 */
public record Predictors(double[] covariates, List<double[]> quantiles) {
    public Predictors with(double[] moreCovariates) {
        return new Predictors(Vectors.concat(covariates, moreCovariates), quantiles);
    }
}
