/** A person's glucose response to a meal, predicted from the meal and from their earlier ones. */
@NullMarked
package org.glucoscope.meals.response;

import org.jspecify.annotations.NullMarked;
