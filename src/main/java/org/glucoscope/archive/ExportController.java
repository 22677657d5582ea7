package org.glucoscope.archive;

import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.List;
import org.glucoscope.cohorts.Cohort;
import org.glucoscope.cohorts.CohortRepository;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Downloads;
import org.glucoscope.subjects.SubjectRepository;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Getting data back out. */
@Tag(name = "Export and backup")
@RestController
@RequestMapping(path = "/api/v1", produces = Downloads.ZIP)
record ExportController(
        SubjectRepository subjects, CohortRepository cohorts, ExportWriter writer, Downloads downloads) {
    private static final String NAME = "glucoscope-export.zip";
    /** Download everything held on a subject. A cohort's import takes the zip as it is. */
    @GetMapping("/subjects/{subjectId}/export")
    @Needs(READER)
    ResponseEntity<Resource> exportSubject(Caller caller, @PathVariable String subjectId) throws IOException {
        return downloads.zip(
                caller.tenant(),
                NAME,
                out -> writer.write(
                        List.of(subjects.get(caller.tenant(), subjectId)), null, caller.subject() == null, out));
    }

    /** Download everything held on a cohort and its members. A cohort's import takes the zip as it is. */
    @GetMapping("/cohorts/{cohortId}/export")
    @Needs(READER)
    ResponseEntity<Resource> exportCohort(Tenant tenant, @PathVariable String cohortId) throws IOException {
        Cohort cohort = cohorts.get(tenant, cohortId);
        return downloads.zip(tenant, NAME, out -> writer.write(cohorts.members(cohort), cohort, true, out));
    }
}
