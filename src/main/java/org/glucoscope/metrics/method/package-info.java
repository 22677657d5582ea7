/** The definitions of the metrics, on mg/dL and minutes. Plain Java. */
@NullMarked
package org.glucoscope.metrics.method;

import org.jspecify.annotations.NullMarked;
