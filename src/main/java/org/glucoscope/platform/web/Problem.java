package org.glucoscope.platform.web;

import java.util.Locale;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * An RFC 9457 problem document.
 *
 * @param type A URI for the kind of problem.
 * @param title The HTTP status in words.
 * @param status The HTTP status.
 * @param detail The cause, and where possible the remedy.
 * @param code A stable name for the cause.
 * @param line For a file, the line at fault, from 1.
 * @param column For a file, the column at fault, from 1.
 */
@OmittedIfNull
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        ProblemCode code,
        @Nullable Integer line,
        @Nullable Integer column) {
    public static Problem of(Refusal refusal) {
        HttpStatus status = status(refusal.code());
        return new Problem(
                "urn:glucoscope:problem:"
                        + refusal.code().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                status.getReasonPhrase(),
                status.value(),
                refusal.detail(),
                refusal.code(),
                refusal.line() > 0 ? refusal.line() : null,
                refusal.column() > 0 ? refusal.column() : null);
    }

    private static HttpStatus status(ProblemCode code) {
        return switch (code) {
            case INVALID_REQUEST -> HttpStatus.BAD_REQUEST;
            case UNAUTHENTICATED -> HttpStatus.UNAUTHORIZED;
            case FORBIDDEN -> HttpStatus.FORBIDDEN;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case METHOD_NOT_ALLOWED -> HttpStatus.METHOD_NOT_ALLOWED;
            case NOT_ACCEPTABLE -> HttpStatus.NOT_ACCEPTABLE;
            case UNSUPPORTED_MEDIA_TYPE -> HttpStatus.UNSUPPORTED_MEDIA_TYPE;
            case SUBJECT_EXISTS, IDENTIFIER_MISMATCH, UPLOAD_CONFLICT, IDEMPOTENCY_CONFLICT, JOB_FINISHED ->
                HttpStatus.CONFLICT;
            case LIMIT_EXCEEDED -> HttpStatus.CONTENT_TOO_LARGE;
            case TOO_MANY_JOBS, RATE_LIMITED -> HttpStatus.TOO_MANY_REQUESTS;
            case MULTIPLE_MATCHES -> HttpStatus.PRECONDITION_FAILED;
            case OVERLOADED, DATABASE_UNAVAILABLE, STORAGE_UNAVAILABLE, IDENTITY_PROVIDER_UNAVAILABLE ->
                HttpStatus.SERVICE_UNAVAILABLE;
            case INTERNAL_ERROR -> HttpStatus.INTERNAL_SERVER_ERROR;
            default -> HttpStatus.UNPROCESSABLE_CONTENT;
        };
    }
}
