package org.glucoscope.metrics;

import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.glucoscope.cohorts.Cohort;
import org.glucoscope.cohorts.CohortRepository;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Between;
import org.glucoscope.subjects.Selection;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The consensus and variability metrics, and the ambulatory glucose profile. */
@Tag(name = "Metrics")
@RestController
record CohortMetricsController(CohortRepository cohorts, CohortTable table, Workload workload) {

    /**
     * Get a cohort's metrics, one row a subject. The first sorting of a period computes every member, and later ones only those who have changed.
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
            @ParameterObject MemberOrder order,
            @RequestParam(required = false) @Nullable String cursor,
            @RequestParam(required = false) @Between(min = 1, max = 1000) @Nullable Integer limit) {
        Cohort cohort = cohorts.get(tenant, cohortId);
        return workload.analyse(
                tenant,
                Pace.SLOW,
                "cohort-metrics",
                () -> table.page(cohort, selection.checked(), episodes.basis(), order, new Paging(cursor, limit)));
    }
}
