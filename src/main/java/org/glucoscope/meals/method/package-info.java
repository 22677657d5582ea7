/** Responses against a baseline, agreement between baselines, and sample sizes. Plain Java. */
@NullMarked
package org.glucoscope.meals.method;

import org.jspecify.annotations.NullMarked;
