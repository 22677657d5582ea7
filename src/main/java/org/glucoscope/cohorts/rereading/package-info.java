/** Reads the files of all of a cohort's members again. */
@NullMarked
package org.glucoscope.cohorts.rereading;

import org.jspecify.annotations.NullMarked;
