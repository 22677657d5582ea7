/** One file in, every method's summary out, and nothing stored. */
@NullMarked
package org.glucoscope.analysis;

import org.jspecify.annotations.NullMarked;
