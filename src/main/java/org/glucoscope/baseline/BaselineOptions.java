package org.glucoscope.baseline;

import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.jspecify.annotations.Nullable;

/**
 * Departures from the paper's baseline.
 *
 * @param percentile The percentile of the window's readings. Default 40.
 * @param windowHours The length of the window, from 1 to 24. Default 24.
 * @param missingShare The baseline is absent when this share of the window, or more, has no readings. Default one sixth.
 */
public record BaselineOptions(
        @Between(min = 0, max = 100) @Nullable Double percentile,
        @Between(min = 1, max = 24) @Nullable Double windowHours,
        @Between(min = 0.01, max = 0.9) @Nullable Double missingShare) {
    public BaselineParameters parameters() {
        BaselineParameters paper = BaselineParameters.PAPER;
        return new BaselineParameters(
                Check.between("percentile", percentile, paper.percentile(), 0, 100),
                Check.between("windowHours", windowHours, paper.windowHours(), 1, 24),
                Check.between("missingShare", missingShare, paper.missingShare(), 0.01, 0.9));
    }
}
