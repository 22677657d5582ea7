/** Finds what is doubtful in a trace. It only reports, and never changes a reading. */
@NullMarked
package org.glucoscope.trace.quality;

import org.jspecify.annotations.NullMarked;
