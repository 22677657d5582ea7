package org.glucoscope.glucodensity.method;

import org.jspecify.annotations.Nullable;

/**
 * How a trace is smoothed.
 *
 * @param bandwidthMinutes The h of the penalty h^4; null to choose it by generalised cross-validation.
 * @param shortestSegmentMinutes Shorter segments are left out.
 * @param fewestSegmentReadings Segments with fewer readings are left out.
 */
public record Smoothing(@Nullable Double bandwidthMinutes, int shortestSegmentMinutes, int fewestSegmentReadings) {
    public static final Smoothing DEFAULT = new Smoothing(10.0, 120, 5);
}
