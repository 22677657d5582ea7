/** Crossover trials of foods. */
@NullMarked
package org.glucoscope.meals.trial;

import org.jspecify.annotations.NullMarked;
