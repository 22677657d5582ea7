/** Documents of words, tables and charts, and their rendering as HTML and PDF. */
@NullMarked
package org.glucoscope.platform.reports;

import org.jspecify.annotations.NullMarked;
