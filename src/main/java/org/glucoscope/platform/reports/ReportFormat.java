package org.glucoscope.platform.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** The forms of a report. */
public enum ReportFormat {
    HTML,
    PDF;

    /** Without a format, the Accept header decides. {@code name} is that of a saved file. */
    public static ResponseEntity<byte[]> answer(
            Report report, String name, @Nullable ReportFormat format, HttpServletRequest request) {
        if (format == PDF
                || (format == null && MediaType.APPLICATION_PDF_VALUE.equals(request.getHeader(HttpHeaders.ACCEPT)))) {
            return ResponseEntity.ok()
                    .contentType(MediaType.APPLICATION_PDF)
                    .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=" + name + ".pdf")
                    .body(PdfReport.of(report));
        }
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .header("Content-Security-Policy", HtmlReport.POLICY)
                .body(HtmlReport.of(report).getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
