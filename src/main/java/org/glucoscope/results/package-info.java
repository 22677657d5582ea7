/** Computed results: where they came from, a subject's stored results, and studies of cohorts. */
@NullMarked
package org.glucoscope.results;

import org.jspecify.annotations.NullMarked;
