package org.glucoscope.baseline;

/**
 * The baseline in brief.
 *
 * @param count How many points have a baseline.
 * @param mean Their mean.
 * @param min The lowest.
 * @param max The highest.
 * @param latest The last.
 */
public record BaselineSummary(int count, double mean, double min, double max, double latest) {}
