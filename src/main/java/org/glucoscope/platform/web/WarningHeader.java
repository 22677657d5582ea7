package org.glucoscope.platform.web;

import jakarta.servlet.http.HttpServletResponse;
import org.glucoscope.warnings.Warning;
import org.springframework.http.HttpHeaders;

/** Warns a client whose response has no place for warnings. */
public final class WarningHeader {
    private WarningHeader() {}

    public static void add(HttpServletResponse response, Warning warning) {
        response.addHeader(
                HttpHeaders.WARNING,
                "299 glucoscope \"" + warning.code() + ": " + warning.message().replaceAll("[^ -~]|[\"\\\\]", "?")
                        + "\"");
    }
}
