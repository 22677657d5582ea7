/** How good a subject's readings are, and the exclusions by which a user leaves some out. */
@NullMarked
package org.glucoscope.quality;

import org.jspecify.annotations.NullMarked;
