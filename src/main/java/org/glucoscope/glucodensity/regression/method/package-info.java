/** Scalar-on-distribution regression (Matabuena et al., equations 2 to 5) and its validation. Plain Java. */
@NullMarked
package org.glucoscope.glucodensity.regression.method;

import org.jspecify.annotations.NullMarked;
