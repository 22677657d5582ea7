package org.glucoscope.metrics;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.glucoscope.metrics.method.EpisodeMetrics;
import org.glucoscope.metrics.method.GlucoseMetrics;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.metrics.method.MetricIntervals;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.metrics.method.RangeMetrics;
import org.glucoscope.metrics.method.Readings;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.Inline;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.TraceInfo;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The metrics of a subject.
 *
 * @param unit The unit of glucose.
 * @param timeZone The zone of days and clock hours; if it changes within the period, the last.
 * @param trace The readings of the period.
 * @param metrics The metrics.
 * @param population Whose targets were applied.
 * @param targets Each target, met or missed.
 * @param targetRanges The time against the cuts of those targets.
 * @param targetEpisodes The episodes beyond those cuts; null when episodes is.
 * @param day The daytime readings; null if there are none.
 * @param night The night's readings; null if there are none.
 * @param days Each local day that has readings.
 * @param previous The period of the same length just before.
 * @param absent What is null, and why.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
public record MetricsResult(
        GlucoseUnit unit,
        ZoneId timeZone,
        TraceInfo trace,
        @Inline Metrics metrics,
        Goals.Population population,
        List<Goals.Target> targets,
        Goals.TargetRanges targetRanges,
        EpisodeMetrics.@Nullable TargetEpisodes targetEpisodes,
        @Nullable PartMetrics day,
        @Nullable PartMetrics night,
        List<DayMetrics> days,
        @Nullable PreviousPeriod previous,
        List<Absence> absent,
        List<Warning> warnings,
        Provenance provenance)
        implements Tabular {
    /**
     * The main metrics of some of the readings.
     *
     * @param readingCount How many.
     * @param glucose Level and spread.
     * @param ranges Time in the consensus ranges.
     * @param targetRanges Time against the cuts of the targets that were chosen.
     */
    public record PartMetrics(
            int readingCount, GlucoseMetrics glucose, RangeMetrics ranges, Goals.TargetRanges targetRanges) {
        static PartMetrics of(Readings readings, GlucoseUnit unit, Goals goals) {
            return new PartMetrics(
                    readings.count(),
                    GlucoseMetrics.of(readings, unit),
                    RangeMetrics.of(readings),
                    goals.ranges(readings));
        }
    }

    /**
     * One local day.
     *
     * @param date Its date.
     * @param activePercent The percentage of the day that readings cover.
     * @param part Its metrics.
     */
    public record DayMetrics(
            LocalDate date, double activePercent, @Inline PartMetrics part) {}

    /**
     * The period before, and the change since.
     *
     * @param period When it was.
     * @param metrics Its metrics.
     * @param change This period's value minus that one's, for mean, gmi, cv, below70, inRange, above180 and gri.
     * @param changeIntervals The 95 % intervals of the changes. One that holds 0 may be no more than variation from day to day.
     * @param warnings What limits its metrics, and so the change.
     */
    public record PreviousPeriod(
            @Inline Period period,
            @Inline Metrics metrics,
            Map<String, Double> change,
            @Nullable MetricIntervals changeIntervals,
            List<Warning> warnings) {}

    @Override
    public void writeTo(Csv csv) {
        csv.records(DayMetrics.class, days);
    }
}
