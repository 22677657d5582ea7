/** Outcome models: a cohort's outcome on its covariates and quantile functions, and the paper's ladder of them. */
@NullMarked
package org.glucoscope.glucodensity.regression;

import org.jspecify.annotations.NullMarked;
