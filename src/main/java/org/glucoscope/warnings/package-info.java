/** What a result says about its own limits: warnings, and reasons for absent values. */
@NullMarked
package org.glucoscope.warnings;

import org.jspecify.annotations.NullMarked;
