/** Models of a meal's carbohydrate caloric ratio: training, evaluation and prediction. */
@NullMarked
package org.glucoscope.meals.ccr;

import org.jspecify.annotations.NullMarked;
