/** The vocabulary that every floor shares: traces, units, meals, warnings and refusals. Plain Java. */
@NullMarked
package org.glucoscope.trace;

import org.jspecify.annotations.NullMarked;
