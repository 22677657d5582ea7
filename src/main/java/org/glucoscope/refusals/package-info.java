/** Why a request or file cannot be served, and the checks that find out. */
@NullMarked
package org.glucoscope.refusals;

import org.jspecify.annotations.NullMarked;
