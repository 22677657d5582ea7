/** Readings over time, with their units, clocks, sensors and meals. Plain Java. */
@NullMarked
package org.glucoscope.trace;

import org.jspecify.annotations.NullMarked;
