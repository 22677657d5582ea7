/** The consensus and variability metrics, the ambulatory glucose profile, and their charts. */
@NullMarked
package org.glucoscope.metrics;

import org.jspecify.annotations.NullMarked;
