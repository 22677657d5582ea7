package org.glucoscope.metrics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.metrics.method.EpisodeBasis;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.Inline;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Absences;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The metrics of a cohort.
 *
 * @param unit The unit of glucose.
 * @param items One row a member, by id.
 * @param next The cursor of the next page; null on the last.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
record CohortMetrics(
        GlucoseUnit unit,
        List<MemberMetrics> items,
        @Nullable String next,
        List<Warning> warnings,
        Provenance provenance)
        implements Tabular {
    @Override
    public void writeTo(Csv csv) {
        csv.records(MemberMetrics.class, items);
    }

    /**
     * One member's metrics. A member without readings has only an id and a reason.
     *
     * @param subject Their id.
     * @param unit The unit of glucose.
     * @param metrics Their metrics.
     * @param absent What is null, and why.
     * @param warnings What limits their metrics. As CSV, the codes.
     */
    record MemberMetrics(
            String subject,
            GlucoseUnit unit,
            @Inline @Nullable Metrics metrics,
            List<Absence> absent,
            List<Warning> warnings) {}

    private record Computed(MemberMetrics row, String digest) {}

    static CohortMetrics of(CohortWork cohorts, Page<Subject> page, Selection selection, EpisodeBasis basis) {
        Gathered<Computed> data = cohorts.gatherReadings(
                page.items(), selection.checked(), share -> {}, selected -> compute(selected, basis));
        GlucoseUnit unit = selection.unitOrDefault();
        List<MemberMetrics> rows = page.items().stream()
                .map(member -> Optional.ofNullable(data.included().get(member))
                        .map(Computed::row)
                        .orElseGet(() -> new MemberMetrics(
                                member.id(),
                                unit,
                                null,
                                List.of(new Absence(
                                        "metrics", requireNonNull(data.leftOut().get(member)))),
                                List.of())))
                .toList();
        return new CohortMetrics(
                unit,
                rows,
                page.next(),
                data.tally(computed -> computed.row().warnings()),
                Provenance.of("metrics", Metrics.VERSION, selection.withUnit(), data.digest(Computed::digest))
                        .with(Map.of("episodeBasis", basis)));
    }

    private static Computed compute(SelectedTrace selected, EpisodeBasis basis) {
        Absences absent = new Absences();
        Metrics metrics = MetricsService.of(selected, basis, false, absent);
        return new Computed(
                new MemberMetrics(
                        requireNonNull(selected.subject()).id(),
                        selected.unit(),
                        metrics,
                        absent.list(),
                        selected.warningsAnd(MetricsService.warnings(selected, metrics.sufficiency()))),
                selected.trace().digest());
    }
}
