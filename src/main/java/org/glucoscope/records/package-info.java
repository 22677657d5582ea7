/** How a record is laid out as JSON, CSV and in the contract, said without naming the library that writes it. */
@NullMarked
package org.glucoscope.records;

import org.jspecify.annotations.NullMarked;
