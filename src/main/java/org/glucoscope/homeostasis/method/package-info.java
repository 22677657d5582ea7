/** The control model of Ng et al., in mmol/L and minutes: its episodes, solution and fit. Plain Java. */
@NullMarked
package org.glucoscope.homeostasis.method;

import org.jspecify.annotations.NullMarked;
