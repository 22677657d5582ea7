package org.glucoscope.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.web.BodyLimit.Size.RECORDING;

import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import org.glucoscope.analysis.AnalysisService;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.metrics.EpisodeOptions;
import org.glucoscope.metrics.GoalOptions;
import org.glucoscope.platform.Tenant;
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
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The AGP report, followed by the baseline, glucodensity and homeostasis in plain words. */
@Tag(name = "Reports")
@RestController
@RequestMapping(
        path = "/api/v1",
        produces = {MediaType.TEXT_HTML_VALUE, MediaType.APPLICATION_PDF_VALUE})
record ReportController(Traces traces, AnalysisService analyses, CohortProfiles cohorts) {
    /** The forms of a report. */
    enum ReportFormat {
        HTML,
        PDF;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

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
            @RequestParam(required = false) @Nullable ReportFormat format,
            @RequestParam(required = false) @Nullable String cohort,
            HttpServletRequest request) {
        return traces.analyse(
                Pace.SLOW,
                "report",
                tenant,
                subjectId,
                selection,
                selected -> render(
                        ReportContent.of(
                                analyses.findings(selected, goals, episodes.basis()),
                                cohort == null
                                        ? null
                                        : cohorts.spread(
                                                tenant,
                                                Check.id("cohort", cohort),
                                                selection.anyTime(),
                                                Smoothing.DEFAULT),
                                List.of()),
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
            @RequestParam(required = false) @Nullable ReportFormat format,
            IncomingFiles files,
            HttpServletRequest request) {
        return analyses.ofFile(
                tenant,
                files,
                options,
                selection,
                (upload, selected) -> render(
                        ReportContent.of(analyses.findings(selected, goals, episodes.basis()), null, upload.warnings()),
                        format,
                        request));
    }

    private static ResponseEntity<byte[]> render(
            Report report, @Nullable ReportFormat format, HttpServletRequest request) {
        if (format == ReportFormat.PDF
                || (format == null && MediaType.APPLICATION_PDF_VALUE.equals(request.getHeader(HttpHeaders.ACCEPT)))) {
            return ResponseEntity.ok()
                    .contentType(MediaType.APPLICATION_PDF)
                    .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=glucose-report.pdf")
                    .body(PdfReport.of(report));
        }
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .header("Content-Security-Policy", HtmlReport.POLICY)
                .body(HtmlReport.of(report).getBytes(UTF_8));
    }
}
