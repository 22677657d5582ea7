/** People under study: their zone and variables, their merged readings and meals, and their erasure. */
@NullMarked
package org.glucoscope.subjects;

import org.jspecify.annotations.NullMarked;
