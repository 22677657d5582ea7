package org.glucoscope.baseline;

import java.time.Instant;
import java.util.List;
import org.glucoscope.baseline.method.Baseline;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.TraceInfo;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The rolling baseline of a trace.
 *
 * @param unit The unit of glucose.
 * @param trace The readings of the period. Those of the day before it also fill the window.
 * @param summary The baseline in brief; null if no point has one.
 * @param points One for each reading, or for each instant asked for.
 * @param absent What is null, and why.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
public record BaselineResult(
        GlucoseUnit unit,
        TraceInfo trace,
        @Nullable BaselineSummary summary,
        List<BaselinePoint> points,
        List<Absence> absent,
        List<Warning> warnings,
        Provenance provenance)
        implements Tabular {
    /**
     * The baseline at one time.
     *
     * @param time The end of the window.
     * @param value The baseline; null where there is none.
     * @param reason Why there is none: the wear period is younger than the window, or too much of the window has no readings.
     */
    public record BaselinePoint(
            Instant time,
            @Nullable Double value,
            @OmittedIfNull Baseline.@Nullable MissingContext reason) {}

    @Override
    public void writeTo(Csv csv) {
        csv.row("time", "baseline (" + unit + ")", "reason");
        points.forEach(point -> csv.row(point.time(), point.value(), point.reason()));
    }
}
