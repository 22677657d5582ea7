package org.glucoscope.metrics;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.glucoscope.metrics.method.Agp;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.TraceInfo;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/**
 * The ambulatory glucose profile.
 *
 * @param unit The unit of glucose.
 * @param timeZone The zone of the clock times.
 * @param trace The readings of the period.
 * @param points One for each quarter hour.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
record AgpResult(
        GlucoseUnit unit,
        ZoneId timeZone,
        TraceInfo trace,
        List<AgpPoint> points,
        List<Warning> warnings,
        Provenance provenance)
        implements Tabular {
    private static final int FEWEST_DAYS = 5;

    /**
     * The percentiles at one time of day; null if no reading lies within 15 minutes of it.
     *
     * @param minuteOfDay Minutes from local midnight.
     * @param p5 The 5th percentile.
     * @param p25 The 25th.
     * @param p50 The median.
     * @param p75 The 75th.
     * @param p95 The 95th.
     */
    record AgpPoint(
            int minuteOfDay,
            @Nullable Double p5,
            @Nullable Double p25,
            @Nullable Double p50,
            @Nullable Double p75,
            @Nullable Double p95) {}

    static AgpResult of(SelectedTrace selected) {
        double[][] curves = Agp.curves(selected.trace(), selected.clock());
        GlucoseUnit unit = selected.unit();
        List<AgpPoint> points = Lists.of(
                Agp.POINTS,
                i -> new AgpPoint(
                        i * Agp.STEP_MINUTES,
                        unit.fromMgDlOrNull(curves[0][i]),
                        unit.fromMgDlOrNull(curves[1][i]),
                        unit.fromMgDlOrNull(curves[2][i]),
                        unit.fromMgDlOrNull(curves[3][i]),
                        unit.fromMgDlOrNull(curves[4][i])));
        List<Warning> warnings = new ArrayList<>(selected.zoneWarnings());
        if (selected.trace().coveredMinutes() < FEWEST_DAYS * 1440) {
            warnings.add(new Warning(
                    WarningCode.SHORT_TRACE,
                    "With less than five days of readings the outer percentiles mean little."));
        }
        return new AgpResult(
                unit,
                selected.zone(),
                selected.info(),
                points,
                selected.warningsAnd(warnings),
                Provenance.of(
                                "agp",
                                Metrics.VERSION,
                                Map.of("timeZone", selected.zone(), "stepMinutes", Agp.STEP_MINUTES),
                                selected.trace().digest())
                        .on(selected));
    }

    @Override
    public void writeTo(Csv csv) {
        csv.records(AgpPoint.class, points);
    }
}
