/** Exports of everything held on subjects, as a zip that imports again. */
@NullMarked
package org.glucoscope.archive;

import org.jspecify.annotations.NullMarked;
