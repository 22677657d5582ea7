package org.glucoscope.report;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.web.BodyLimit.Size.RECORDING;

import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import org.glucoscope.analysis.AnalysisService;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.metrics.EpisodeOptions;
import org.glucoscope.metrics.GoalOptions;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.reports.ReportFormat;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.BodyLimit;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.refusals.Check;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Traces;
import org.glucoscope.uploads.FileOptions;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Reports for people to read, as HTML or PDF: a subject's, a file's and a study's. */
@Tag(name = "Reports")
@RestController
@RequestMapping(
        path = "/api/v1",
        produces = {MediaType.TEXT_HTML_VALUE, MediaType.APPLICATION_PDF_VALUE})
record ReportController(Traces traces, AnalysisService analyses, CohortProfiles cohorts, SubjectReports reports) {
    private static final String NAME = "glucose-report";

    /**
     * Get a subject's report, as self-contained HTML or as PDF.
     *
     * @param format Default html.
     * @param cohort A cohort whose band to draw behind the subject's quantiles.
     */
    @GetMapping("/subjects/{subjectId}/report")
    @Needs(READER)
    ResponseEntity<byte[]> getReport(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject GoalOptions goals,
            @ParameterObject EpisodeOptions episodes,
            @ParameterObject ReportOptions report,
            @RequestParam(required = false) @Nullable ReportFormat format,
            @RequestParam(required = false) @Nullable String cohort,
            HttpServletRequest request) {
        return traces.analyse(
                Pace.SLOW,
                "report",
                tenant,
                subjectId,
                selection,
                selected -> ReportFormat.answer(
                        reports.ofSubject(
                                selected,
                                goals.goals(selected.unit()),
                                episodes.basis(),
                                report,
                                cohort == null
                                        ? null
                                        : cohorts.spread(
                                                tenant,
                                                Check.id("cohort", cohort),
                                                selection.anyTime(),
                                                Smoothing.DEFAULT)),
                        NAME,
                        format,
                        request));
    }

    /**
     * Get the report of a file without storing it.
     *
     * @param format Default html.
     */
    @PostMapping("/analyses/report")
    @Needs(READER)
    @BodyLimit(RECORDING)
    ResponseEntity<byte[]> reportOnFile(
            Tenant tenant,
            @ParameterObject FileOptions options,
            @ParameterObject Selection selection,
            @ParameterObject GoalOptions goals,
            @ParameterObject EpisodeOptions episodes,
            @ParameterObject ReportOptions report,
            @RequestParam(required = false) @Nullable ReportFormat format,
            IncomingFiles files,
            HttpServletRequest request) {
        return analyses.ofFile(
                tenant,
                files,
                options,
                selection,
                file -> ReportFormat.answer(
                        reports.ofFile(file, goals.goals(file.selected().unit()), episodes.basis(), report),
                        NAME,
                        format,
                        request));
    }
}
