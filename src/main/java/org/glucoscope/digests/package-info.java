/** Digests, which name data without showing it. */
@NullMarked
package org.glucoscope.digests;

import org.jspecify.annotations.NullMarked;
