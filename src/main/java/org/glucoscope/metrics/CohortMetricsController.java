package org.glucoscope.metrics;

import static java.util.Objects.requireNonNull;
import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.metrics.method.EpisodeBasis;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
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
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The consensus and variability metrics, and the ambulatory glucose profile. */
@Tag(name = "Metrics")
@RestController
class CohortMetricsController {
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
    }

    private record Computed(MemberMetrics row, String digest) {}

    private final CohortWork cohorts;

    private final Workload workload;

    CohortMetricsController(CohortWork cohorts, Workload workload) {
        this.cohorts = cohorts;

        this.workload = workload;
    }

    /**
     * Get a cohort's metrics, one row a subject.
     *
     * @param cursor The next of the page before.
     * @param limit How many subjects at most, up to 1000. Default: all of them.
     */
    @GetMapping(
            path = "/api/v1/cohorts/{cohortId}/metrics",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    CohortMetrics getCohortMetrics(
            Tenant tenant,
            @PathVariable String cohortId,
            @ParameterObject Selection selection,
            @ParameterObject EpisodeOptions episodes,
            @RequestParam(required = false) @Nullable String cursor,
            @RequestParam(required = false) @Nullable Integer limit) {
        Page<Subject> page = cohorts.members(tenant, cohortId, new Paging(cursor, limit));
        Gathered<Computed> data = workload.analyse(
                tenant,
                Pace.SLOW,
                "cohort-metrics",
                () -> cohorts.gatherReadings(
                        page.items(),
                        selection.checked(),
                        share -> {},
                        selected -> compute(selected, episodes.basis())));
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
                        .with(Map.of("episodeBasis", episodes.basis())));
    }

    private Computed compute(SelectedTrace selected, EpisodeBasis basis) {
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
