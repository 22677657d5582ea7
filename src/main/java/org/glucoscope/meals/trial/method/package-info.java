/** The mixed model of a crossover trial. */
@NullMarked
package org.glucoscope.meals.trial.method;

import org.jspecify.annotations.NullMarked;
