/** The 24 h continuous glucose baseline. */
@NullMarked
package org.glucoscope.baseline;

import org.jspecify.annotations.NullMarked;
