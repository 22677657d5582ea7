package org.glucoscope.formats.rows;

import org.jspecify.annotations.Nullable;

/**
 * A row that gave nothing.
 *
 * @param line Its line in the file or sheet, from 1.
 * @param column The column at fault, from 1.
 * @param reason Why it was skipped.
 */
public record SkippedRow(int line, @Nullable Integer column, String reason) {}
