package org.glucoscope.analysis;

import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Traces;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The consensus and variability metrics, and the ambulatory glucose profile. */
@Tag(name = "Metrics")
@RestController
record StandingController(Traces traces, Standings standings) {
    /** Get a subject's percentiles in a cohort, of which they need not be a member. The period is the subject's; the members' readings count whole. */
    @GetMapping(
            path = "/api/v1/cohorts/{cohortId}/standings/{subjectId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Standings.Standing getStanding(
            Tenant tenant,
            @PathVariable String cohortId,
            @PathVariable String subjectId,
            @ParameterObject Selection selection) {
        return traces.analyse(
                Pace.SLOW, "standing", tenant, subjectId, selection, selected -> standings.of(selected, cohortId));
    }
}
