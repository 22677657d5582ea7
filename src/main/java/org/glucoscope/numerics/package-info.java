/** Numerical building blocks that know nothing of glucose. Plain Java. */
@NullMarked
package org.glucoscope.numerics;

import org.jspecify.annotations.NullMarked;
