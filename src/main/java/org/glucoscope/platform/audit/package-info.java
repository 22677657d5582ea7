/** The append-only record of who read, changed or erased which subject. */
@NullMarked
package org.glucoscope.platform.audit;

import org.jspecify.annotations.NullMarked;
