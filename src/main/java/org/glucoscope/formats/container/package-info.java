/** From the bytes of an upload to tables: gzip, zip and workbooks, within the size limits. */
@NullMarked
package org.glucoscope.formats.container;

import org.jspecify.annotations.NullMarked;
