package org.glucoscope.metrics.method;

import org.glucoscope.numerics.Stats;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/**
 * The level and spread of glucose.
 *
 * @param mean The mean.
 * @param median The median.
 * @param sd The sample standard deviation.
 * @param cv The SD as a percentage of the mean.
 * @param iqr The interquartile range.
 * @param mad 1.4826 times the median absolute deviation.
 * @param min The lowest reading.
 * @param max The highest.
 * @param gmi The glucose management indicator, in percent: 3.31 + 0.02392 mean mg/dL.
 * @param ea1c Estimated HbA1c, in percent: (46.7 + mean mg/dL) / 28.7.
 * @param gmiMmolMol The GMI in mmol/mol: 12.71 + 4.70587 mean mmol/L (Bergenstal et al. 2018).
 * @param ea1cMmolMol Estimated HbA1c in mmol/mol: 10.929 (percent - 2.15).
 */
public record GlucoseMetrics(
        double mean,
        double median,
        @Nullable Double sd,
        @Nullable Double cv,
        double iqr,
        double mad,
        double min,
        double max,
        double gmi,
        double ea1c,
        double gmiMmolMol,
        double ea1cMmolMol) {
    public static GlucoseMetrics of(Readings readings, GlucoseUnit unit) {
        double mean = readings.mean();
        double sd = readings.sd();
        double ea1c = (46.7 + mean) / 28.7;
        return new GlucoseMetrics(
                unit.fromMgDl(mean),
                unit.fromMgDl(readings.quantile(0.5)),
                unit.fromMgDlOrNull(sd),
                Stats.orNull(100 * sd / mean),
                unit.fromMgDl(readings.quantile(0.75) - readings.quantile(0.25)),
                unit.fromMgDl(1.4826 * readings.medianAbsoluteDeviation()),
                unit.fromMgDl(readings.min()),
                unit.fromMgDl(readings.max()),
                gmi(mean),
                ea1c,
                12.71 + 4.70587 * GlucoseUnit.MMOL_L.fromMgDl(mean),
                10.929 * (ea1c - 2.15));
    }

    static double gmi(double meanMgDl) {
        return 3.31 + 0.02392 * meanMgDl;
    }
}
