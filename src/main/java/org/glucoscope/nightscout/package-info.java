/** The part of Nightscout's version 1 API that phone apps upload to. */
@NullMarked
package org.glucoscope.nightscout;

import org.jspecify.annotations.NullMarked;
