/** Studies that compare whole distributions: distances, group tests, clusters, and regression on or of them. */
@NullMarked
package org.glucoscope.glucodensity.wasserstein;

import org.jspecify.annotations.NullMarked;
