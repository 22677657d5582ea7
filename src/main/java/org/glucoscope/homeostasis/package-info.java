/** The glucose homeostasis model: episodes, subject-level parameters, dynamics and cohorts. */
@NullMarked
package org.glucoscope.homeostasis;

import org.jspecify.annotations.NullMarked;
