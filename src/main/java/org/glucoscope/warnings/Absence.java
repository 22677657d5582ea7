package org.glucoscope.warnings;

/**
 * A value that the data cannot support.
 *
 * @param field The path of the field that is null.
 * @param reason Why it is.
 */
public record Absence(String field, String reason) {}
