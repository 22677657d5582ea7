/** Imports files into a cohort: sorts them, reads them while holding nothing, and then stores them all or not at all. */
@NullMarked
package org.glucoscope.cohorts.imports;

import org.jspecify.annotations.NullMarked;
