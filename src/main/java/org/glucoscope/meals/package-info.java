/** Meals: the glucose response to each, and the tools of a nutrition study. */
@NullMarked
package org.glucoscope.meals;

import org.jspecify.annotations.NullMarked;
