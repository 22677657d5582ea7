/** Turns the clock times of a file into instants: across the seasons, journeys, and clocks that were set by hand. */
@NullMarked
package org.glucoscope.formats.clock;

import org.jspecify.annotations.NullMarked;
