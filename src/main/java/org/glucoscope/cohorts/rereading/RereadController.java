package org.glucoscope.cohorts.rereading;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.glucoscope.cohorts.CohortJobs;
import org.glucoscope.cohorts.CohortRepository;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.uploads.FileOptions;
import org.glucoscope.uploads.UploadReport;
import org.glucoscope.uploads.UploadRepository;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Groups of subjects. */
@Tag(name = "Cohorts")
@RestController
@RequestMapping("/api/v1/cohorts/{cohortId}/rereadings")
record RereadController(CohortJobs jobs, CohortRepository cohorts, UploadRepository uploads) {
    /**
     * A member's uploads that have been read again.
     *
     * @param subject Their id.
     * @param uploads The reports, each with what its last rereading changed.
     */
    record MemberRereadings(String subject, List<UploadReport> uploads) {}

    /** Read all the members' files again, with today's readers. Options that are not given stay as they were. All change, or none does. */
    @PostMapping
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job rereadCohort(Submitter submitter, @PathVariable String cohortId, @ParameterObject FileOptions options) {

        return jobs.start(submitter, cohortId, RereadJob.JOB, new RereadJob.Request(cohortId, options.checked()));
    }

    /** List what reading their files again has changed, by member. */
    @GetMapping
    @Needs(READER)
    Page<MemberRereadings> listRereadings(
            Tenant tenant, @PathVariable String cohortId, @ParameterObject Paging paging) {
        return cohorts.members(cohorts.get(tenant, cohortId), paging)
                .map(member -> new MemberRereadings(
                        member.id(),
                        uploads.files(member).stream()
                                .map(UploadRepository.StoredUpload::report)
                                .filter(report -> report.rereading() != null)
                                .toList()));
    }
}
