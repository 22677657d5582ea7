/** What all routes share: problem documents, paging, CSV, incoming files and body limits. */
@NullMarked
package org.glucoscope.platform.web;

import org.jspecify.annotations.NullMarked;
