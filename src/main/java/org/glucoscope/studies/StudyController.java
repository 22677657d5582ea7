package org.glucoscope.studies;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.UUID;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.reports.ReportFormat;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Stored models and analyses of cohorts, of every kind. */
@Tag(name = "Studies")
@RestController
@RequestMapping("/api/v1/studies")
record StudyController(StudyRepository studies, StudyReports reports, Workload workload) {
    /**
     * List studies, oldest first.
     *
     * @param cohort Only those of this cohort. Once a deleted cohort's id is used again, it means the new one.
     */
    @GetMapping
    @Needs(READER)
    Page<StudyHead> listStudies(
            Tenant tenant, @RequestParam(required = false) @Nullable String cohort, @ParameterObject Paging paging) {
        return studies.list(tenant, cohort == null ? null : Check.id("cohort", cohort), paging);
    }

    /** Find a study of any kind. Its path gives the results. */
    @GetMapping("/{studyId}")
    @Needs(READER)
    StudyHead getStudy(Tenant tenant, @PathVariable UUID studyId) {
        return studies.get(tenant, studyId).head();
    }

    /**
     * Get a study's report, as self-contained HTML or as PDF. It has the question, the finding, tables and charts, who was included, and a methods paragraph.
     *
     * @param format Default html.
     */
    @GetMapping(
            path = "/{studyId}/report",
            produces = {MediaType.TEXT_HTML_VALUE, MediaType.APPLICATION_PDF_VALUE})
    @Needs(READER)
    ResponseEntity<byte[]> getStudyReport(
            Tenant tenant,
            @PathVariable UUID studyId,
            @RequestParam(required = false) @Nullable ReportFormat format,
            HttpServletRequest request) {
        return workload.analyse(
                tenant,
                Pace.SLOW,
                "study-report",
                () -> ReportFormat.answer(reports.of(tenant, studyId), "study-report", format, request));
    }

    /** Delete a study. */
    @DeleteMapping("/{studyId}")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteStudy(Tenant tenant, @PathVariable UUID studyId) {
        if (!studies.delete(tenant, studyId)) {
            throw Refusal.notFound("study");
        }
    }
}
