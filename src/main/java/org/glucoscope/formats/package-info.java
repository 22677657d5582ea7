/** From files to recordings: recognise each table, then settle date order, unit and zone once a file. */
@NullMarked
package org.glucoscope.formats;

import org.jspecify.annotations.NullMarked;
