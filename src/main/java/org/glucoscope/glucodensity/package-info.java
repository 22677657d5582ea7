/** Glucodensity: the distributions of a subject's glucose, its speed and its acceleration. */
@NullMarked
package org.glucoscope.glucodensity;

import org.jspecify.annotations.NullMarked;
