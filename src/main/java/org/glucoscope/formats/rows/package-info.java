/** What a vendor's reader works with: the layout it recognises, and the sink that takes its rows. */
@NullMarked
package org.glucoscope.formats.rows;

import org.jspecify.annotations.NullMarked;
