/** Groups of subjects: membership, imports, and work that goes through them one by one. */
@NullMarked
package org.glucoscope.cohorts;

import org.jspecify.annotations.NullMarked;
