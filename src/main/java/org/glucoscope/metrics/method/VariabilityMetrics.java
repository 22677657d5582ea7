package org.glucoscope.metrics.method;

import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.records.Inline;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.Absences;
import org.jspecify.annotations.Nullable;

/**
 * How glucose moves. All but MAGE are taken on a grid at the sensor's interval, which is empty in gaps.
 *
 * @param mage The mean amplitude of excursions larger than one SD (Service et al. 1970).
 * @param conga1 The SD of differences 1 h apart (McDonnell et al. 2005).
 * @param conga24 The SD of differences 24 h apart.
 * @param modd The mean absolute difference 24 h apart (Molnar et al. 1972).
 * @param gvp The glycemic variability percentage: how much longer the trace is than a flat one (Peyser et al. 2018).
 * @param mag The mean absolute change per hour (Hermanides et al. 2010).
 * @param sdRateOfChange The SD of 15-minute differences, per minute.
 * @param auc The area under the curve per covered hour.
 * @param rodbard The components of the SD.
 */
public record VariabilityMetrics(
        @Nullable Double mage,
        @Nullable Double conga1,
        @Nullable Double conga24,
        @Nullable Double modd,
        @Nullable Double gvp,
        @Nullable Double mag,
        @Nullable Double sdRateOfChange,
        @Nullable Double auc,
        @Inline SdComponents rodbard) {
    static final String NO_DAYS = "It needs readings at the same time on consecutive days.";

    static VariabilityMetrics of(Trace trace, Grid grid, GlucoseUnit unit, Absences absent) {
        int step = grid.stepMinutes();
        int rateMinutes = step * Math.max(1, Math.round(15f / step));
        double[] daily = grid.differences(1440);
        return new VariabilityMetrics(
                absent.orAbsent(
                        "variability.mage",
                        unit.fromMgDl(Mage.of(trace)),
                        "No stretch of 160 minutes or more has a whole excursion larger than its SD."),
                absent.orAbsent(
                        "variability.conga1",
                        unit.fromMgDl(Stats.sd(grid.differences(60))),
                        "It needs readings an hour apart."),
                absent.orAbsent("variability.conga24", unit.fromMgDl(Stats.sd(daily)), NO_DAYS),
                absent.orAbsent("variability.modd", unit.fromMgDl(meanAbsolute(daily)), NO_DAYS),
                absent.orAbsent("variability.gvp", gvp(grid), Metrics.NO_STEPS),
                absent.orAbsent(
                        "variability.mag",
                        unit.fromMgDl(meanAbsolute(grid.differences(step)) * 60 / step),
                        Metrics.NO_STEPS),
                absent.orAbsent(
                        "variability.sdRateOfChange",
                        unit.fromMgDl(Stats.sd(grid.differences(rateMinutes)) / rateMinutes),
                        Metrics.NO_STEPS),
                absent.orAbsent("variability.auc", unit.fromMgDl(auc(grid)), Metrics.NO_STEPS),
                SdComponents.of(grid, unit, absent));
    }

    static double gvp(Grid grid) {
        double step = grid.stepMinutes();
        double[] changes = grid.differences(grid.stepMinutes());
        return 100
                * (Stats.mean(Vectors.of(changes.length, i -> Math.sqrt(step * step + changes[i] * changes[i]))) / step
                        - 1);
    }

    private static double auc(Grid grid) {
        int[] ends = Resampling.where(grid.size(), grid::follows);
        return Stats.mean(Vectors.of(ends.length, i -> (grid.value(ends[i]) + grid.value(ends[i] - 1)) / 2));
    }

    private static double meanAbsolute(double[] values) {
        return Stats.mean(Vectors.of(values.length, i -> Math.abs(values[i])));
    }
}
