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
        double ea1c) {
    public static GlucoseMetrics of(Readings readings, GlucoseUnit unit) {
        double mean = readings.mean();
        double sd = readings.sd();
        return new GlucoseMetrics(
                unit.fromMgDl(mean),
                unit.fromMgDl(readings.quantile(0.5)),
                unit.fromMgDlOrNull(sd),
                Stats.orNull(100 * sd / mean),
                unit.fromMgDl(readings.quantile(0.75) - readings.quantile(0.25)),
                unit.fromMgDl(1.4826 * readings.medianAbsoluteDeviation()),
                unit.fromMgDl(readings.min()),
                unit.fromMgDl(readings.max()),
                3.31 + 0.02392 * mean,
                (46.7 + mean) / 28.7);
    }
}
