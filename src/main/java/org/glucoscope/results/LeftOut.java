package org.glucoscope.results;

/**
 * A member of the cohort that could not be used.
 *
 * @param subject Their id.
 * @param reason Why not.
 */
public record LeftOut(String subject, String reason) {}
