package org.glucoscope.platform.web;

import java.util.List;
import java.util.Map;
import org.glucoscope.warnings.Warning;

/** The FHIR form of a problem. It lives here because filters refuse FHIR requests too. */
public final class OperationOutcome {
    public static final String TYPE = "application/fhir+json";

    private OperationOutcome() {}

    public static Map<String, Object> of(Problem problem) {
        String type = switch (problem.status()) {
            case 401 -> "login";
            case 403 -> "forbidden";
            case 404 -> "not-found";
            case 405, 406, 415 -> "not-supported";
            case 409 -> "conflict";
            case 412 -> "multiple-matches";
            case 413 -> "too-long";
            case 429 -> "throttled";
            case 500 -> "exception";
            case 503 -> "transient";
            default -> "invalid";
        };
        return issue("error", type, problem.detail(), problem.code().name());
    }

    public static Map<String, Object> information(Warning note) {
        return issue("information", "informational", note.message(), note.code().name());
    }

    private static Map<String, Object> issue(String severity, String type, String text, String code) {
        return Map.of(
                "resourceType",
                "OperationOutcome",
                "issue",
                List.of(Map.of(
                        "severity", severity, "code", type, "details", Map.of("text", text), "diagnostics", code)));
    }
}
