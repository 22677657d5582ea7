/** Smoothing, quantile functions and densities, after Matabuena et al. Plain Java. */
@NullMarked
package org.glucoscope.glucodensity.method;

import org.jspecify.annotations.NullMarked;
