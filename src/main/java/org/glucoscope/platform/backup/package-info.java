/** Backups of the whole database, which restore into the embedded or an external one. */
@NullMarked
package org.glucoscope.platform.backup;

import org.jspecify.annotations.NullMarked;
