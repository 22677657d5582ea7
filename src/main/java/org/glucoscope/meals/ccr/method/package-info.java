/** GlucoGrapher (Ujjain et al.): from meals to features, a stack of learners, and its nested evaluation. Plain Java. */
@NullMarked
package org.glucoscope.meals.ccr.method;

import org.jspecify.annotations.NullMarked;
