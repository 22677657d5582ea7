/** Long work that survives a restart: queued in PostgreSQL, and run by whichever replica is free. */
@NullMarked
package org.glucoscope.platform.jobs;

import org.jspecify.annotations.NullMarked;
