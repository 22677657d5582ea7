/** The one way in which tables are taken: encodings, separators, rows, words, numbers and dates. */
@NullMarked
package org.glucoscope.formats.table;

import org.jspecify.annotations.NullMarked;
