package org.glucoscope.meals.ccr.method.learners;

import org.glucoscope.records.StoredAs;

/** A trained learner. */
@StoredAs("learner")
public sealed interface Regressor
        permits LogitRidge, LightGbm, SymmetricBoosting, FilmNetwork, ExtraTrees, ContrastKernel {
    /** One ratio for each row; NaN if the learner cannot run on this machine. */
    double[] predict(double[][] rows);
}
