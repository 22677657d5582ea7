package org.glucoscope.metrics;

import java.time.Instant;
import java.util.List;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.Inline;
import org.glucoscope.results.Provenance;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The metrics of a cohort.
 *
 * @param unit The unit of glucose.
 * @param items One row a member.
 * @param next The cursor of the next page; null on the last.
 * @param total How many members pass the filters, on all pages.
 * @param warnings What limits the rows of this page.
 * @param provenance How they were made.
 */
record CohortMetrics(
        GlucoseUnit unit,
        List<MemberMetrics> items,
        @Nullable String next,
        int total,
        List<Warning> warnings,
        Provenance provenance)
        implements Tabular {

    /**
     * One member's metrics. A member without readings has only an id and a reason.
     *
     * @param subject Their id.
     * @param unit The unit of glucose.
     * @param metrics Their metrics.
     * @param absent What is null, and why.
     * @param warnings What limits their metrics. As CSV, the codes.
     * @param lastReading The time of their last reading in the period.
     * @param inRangeChange How their time in range has changed; null with fewer than five days now or before.
     * @param attention Why to look at them first.
     */
    record MemberMetrics(
            String subject,
            GlucoseUnit unit,
            @Inline @Nullable Metrics metrics,
            List<Absence> absent,
            List<Warning> warnings,
            @Nullable Instant lastReading,
            @Nullable RangeChange inRangeChange,
            Attention attention) {}

    @Override
    public void writeTo(Csv csv) {
        csv.records(MemberMetrics.class, items);
    }
}
