/** Who is calling, and what they may do: keys, roles and tenants. */
@NullMarked
package org.glucoscope.platform.security;

import org.jspecify.annotations.NullMarked;
