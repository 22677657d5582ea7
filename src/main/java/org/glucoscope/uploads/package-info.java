/** How data gets in: files and JSON batches, each kept whole and merged into a subject's record. */
@NullMarked
package org.glucoscope.uploads;

import org.jspecify.annotations.NullMarked;
