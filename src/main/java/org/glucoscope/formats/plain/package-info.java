/** Reads tables that no vendor's layout fits, by what the client says, by their names and by their content. */
@NullMarked
package org.glucoscope.formats.plain;

import org.jspecify.annotations.NullMarked;
