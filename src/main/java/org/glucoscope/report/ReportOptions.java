package org.glucoscope.report;

import java.util.List;
import java.util.Set;
import org.glucoscope.refusals.Check;
import org.jspecify.annotations.Nullable;

/**
 * What a report holds.
 *
 * @param sections Any of them; they keep this order. SUMMARY alone is one page. Default: all, but for meals and trends where there are none.
 */
public record ReportOptions(@Nullable List<ReportSection> sections) {
    public static final ReportOptions ALL = new ReportOptions(null);

    /** A part of a subject's report. */
    public enum ReportSection {
        SUMMARY,
        VARIABILITY,
        TRENDS,
        MEALS,
        BASELINE,
        GLUCODENSITY,
        HOMEOSTASIS,
        QUALITY
    }

    Set<ReportSection> named() {
        return Set.copyOf(Check.distinct("sections", sections, ReportSection.values().length));
    }
}
