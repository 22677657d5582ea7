/** The learners of the stack, each a trainer apart from the immutable model that it makes. Plain Java. */
@NullMarked
package org.glucoscope.meals.ccr.method.learners;

import org.jspecify.annotations.NullMarked;
