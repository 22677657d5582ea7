/** The boundary that every kind of study stands behind: how it is run, stored, loaded and revised after an erasure. */
@NullMarked
package org.glucoscope.studies;

import org.jspecify.annotations.NullMarked;
