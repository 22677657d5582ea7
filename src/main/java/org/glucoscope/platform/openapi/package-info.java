/** The OpenAPI document, made from the controllers, their records and their Javadoc. */
@NullMarked
package org.glucoscope.platform.openapi;

import org.jspecify.annotations.NullMarked;
