/** Simulated people, for the demo profile, the sample file, tests and benchmarks. */
@NullMarked
package org.glucoscope.demo;

import org.jspecify.annotations.NullMarked;
