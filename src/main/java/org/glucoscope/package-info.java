/** The application's entry point. Each package below is one feature or one shared floor. */
@NullMarked
package org.glucoscope;

import org.jspecify.annotations.NullMarked;
