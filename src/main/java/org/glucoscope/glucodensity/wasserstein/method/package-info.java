/** Energy statistics and regression on Wasserstein distances. Plain Java. */
@NullMarked
package org.glucoscope.glucodensity.wasserstein.method;

import org.jspecify.annotations.NullMarked;
