/** What every feature stands on: limits, bounded work, scratch files and stored JSON. */
@NullMarked
package org.glucoscope.platform;

import org.jspecify.annotations.NullMarked;
