/** Shares the processor, the heap and threads among requests, jobs and tenants. */
@NullMarked
package org.glucoscope.platform.work;

import org.jspecify.annotations.NullMarked;
