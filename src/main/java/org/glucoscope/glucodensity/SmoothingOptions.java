package org.glucoscope.glucodensity;

import static java.util.Objects.requireNonNull;

import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How to smooth the trace.
 *
 * @param bandwidthMinutes The bandwidth h of the smoothing spline, from 1 to 120. Default 10; one value for everyone keeps subjects comparable.
 * @param gcv Whether to choose the bandwidth for each trace by generalised cross-validation instead.
 * @param shortestSegmentMinutes Segments shorter than this are left out. Default 120.
 */
public record SmoothingOptions(
        @Between(min = 1, max = 120) @Nullable Double bandwidthMinutes,
        @Nullable Boolean gcv,
        @Between(min = 20, max = 1440) @Nullable Integer shortestSegmentMinutes) {
    public static Smoothing of(@Nullable SmoothingOptions options) {
        return options == null ? Smoothing.DEFAULT : options.smoothing();
    }

    public Smoothing smoothing() {
        boolean choose = Boolean.TRUE.equals(gcv);
        if (choose && bandwidthMinutes != null) {
            throw Refusal.invalid("Give bandwidthMinutes or gcv, not both.");
        }
        Smoothing usual = Smoothing.DEFAULT;
        return new Smoothing(
                choose
                        ? null
                        : Check.between(
                                "bandwidthMinutes", bandwidthMinutes, requireNonNull(usual.bandwidthMinutes()), 1, 120),
                Check.between(
                        "shortestSegmentMinutes", shortestSegmentMinutes, usual.shortestSegmentMinutes(), 20, 1440),
                usual.fewestSegmentReadings());
    }
}
