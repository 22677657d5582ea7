/** The mathematics of the 24 h baseline. Plain Java. */
@NullMarked
package org.glucoscope.baseline.method;

import org.jspecify.annotations.NullMarked;
