/** The one layer that draws charts. A drawing is a list of shapes, which SVG and PDF both render. */
@NullMarked
package org.glucoscope.platform.charts;

import org.jspecify.annotations.NullMarked;
