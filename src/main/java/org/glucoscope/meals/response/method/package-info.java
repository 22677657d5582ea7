/** The mixed model of the rise after a meal. */
@NullMarked
package org.glucoscope.meals.response.method;

import org.jspecify.annotations.NullMarked;
