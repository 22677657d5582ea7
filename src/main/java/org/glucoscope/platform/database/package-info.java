/** PostgreSQL: the embedded server and the folder that it lives in. */
@NullMarked
package org.glucoscope.platform.database;

import org.jspecify.annotations.NullMarked;
