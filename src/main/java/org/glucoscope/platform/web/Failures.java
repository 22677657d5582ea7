package org.glucoscope.platform.web;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.transaction.TransactionSystemException;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Says what any exception means to a client. Only what nobody foresaw is logged, and without its messages, which can quote data. */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);
    /** SQLSTATE classes for lost connections, deadlocks, exhausted resources, locks waited for too long, and shutdowns. */
    private static final Set<String> PASSING_STATES = Set.of("08", "40", "53", "55", "57");

    private Failures() {}

    public static Refusal explain(Throwable failure) {
        return cause(failure, Refusal.class)
                .or(() -> isPassing(failure)
                        ? Optional.of(
                                new Refusal(
                                        ProblemCode.DATABASE_UNAVAILABLE,
                                        "The database is unavailable, or an import holds what this would change. Try again shortly."))
                        : Optional.empty())
                .or(() -> ofRequest(failure))
                .orElseGet(() -> {
                    LOG.error("Unexpected failure{}", frames(failure));
                    return new Refusal(
                            ProblemCode.INTERNAL_ERROR, "The server failed. The operator's log has the details.");
                });
    }

    /** Whether the database failed in a way that a later try may not. */
    public static boolean isPassing(Throwable failure) {
        return chain(failure)
                .anyMatch(cause -> cause instanceof SQLTransientException
                        || cause instanceof CannotCreateTransactionException
                        || cause instanceof DataAccessResourceFailureException
                        || cause instanceof TransactionSystemException
                        || (cause instanceof SQLException sql
                                && sql.getSQLState() != null
                                && PASSING_STATES.contains(sql.getSQLState().substring(0, 2))));
    }

    private static Optional<Refusal> ofRequest(Throwable failure) {
        if (failure instanceof MaxUploadSizeExceededException) {
            return Optional.of(Refusal.tooLarge("The upload is too large, or has too many parts."));
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Optional.of(cause(failure, JacksonException.class)
                    .map(Failures::ofJson)
                    .orElseGet(() -> Refusal.invalid("The request needs a JSON body.")));
        }
        if (failure instanceof BindException binding) {
            FieldError field = binding.getFieldError();
            return Optional.of(
                    field == null || !field.contains(TypeMismatchException.class)
                            ? Refusal.invalid("A parameter is malformed.")
                            : ofParameter(field.getField(), field.unwrap(TypeMismatchException.class)));
        }
        if (failure instanceof TypeMismatchException mismatch) {
            return Optional.of(
                    mismatch.getRequiredType() == UUID.class
                            ? Refusal.notFound("resource")
                            : ofParameter(mismatch.getPropertyName(), mismatch));
        }
        if (failure instanceof ErrorResponse response
                && response.getStatusCode().is4xxClientError()) {
            return Optional.of(ofStatus(
                    response.getStatusCode().value(), response.getBody().getDetail()));
        }
        // Tomcat's own exceptions for a malformed query or a client that went away.
        boolean broken = failure instanceof MultipartException
                || chain(failure)
                        .anyMatch(
                                cause -> cause.getClass()
                                        .getSimpleName()
                                        .matches(
                                                "InvalidParameterException|ClientAbortException|BadRequestException|AsyncRequestNotUsableException"));
        return broken ? Optional.of(Refusal.invalid("The request is malformed or was cut short.")) : Optional.empty();
    }

    private static Refusal ofParameter(@Nullable String name, TypeMismatchException mismatch) {
        return Refusal.invalid("The parameter " + name + " must be "
                + describe(requireNonNullElse(mismatch.getRequiredType(), Object.class)) + ".");
    }

    private static String describe(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants()).map(Object::toString).collect(Collectors.joining(" or "));
        }
        return switch (type.getSimpleName()) {
            case "Instant" -> "an RFC 3339 time with its offset, such as 2024-03-01T08:00:00Z";
            case "Double", "double" -> "a number";
            case "Integer", "int", "Long", "long" -> "a whole number";
            case "Boolean", "boolean" -> "true or false";
            case "String" -> "text";
            default -> Collection.class.isAssignableFrom(type) ? "an array" : "an object";
        };
    }

    static Refusal ofStatus(int status, @Nullable String detail) {
        return switch (status) {
            case 404 -> Refusal.notFound("route");
            case 405 -> new Refusal(ProblemCode.METHOD_NOT_ALLOWED, "The route does not take this method.");
            case 406 -> new Refusal(ProblemCode.NOT_ACCEPTABLE, "The route cannot answer in the format asked for.");
            case 413 -> Refusal.tooLarge("The request is too large.");
            case 415 ->
                new Refusal(ProblemCode.UNSUPPORTED_MEDIA_TYPE, "Send the body with Content-Type: application/json.");
            default ->
                status < 500
                        ? Refusal.invalid(requireNonNullElse(detail, "The request is malformed."))
                        : new Refusal(ProblemCode.INTERNAL_ERROR, "The server failed.");
        };
    }

    private static Refusal ofJson(JacksonException failure) {
        if (failure instanceof StreamConstraintsException) {
            return Refusal.tooLarge("The JSON is nested too deeply, or holds an overlong value.");
        }
        String path = failure.getPath().stream()
                .map(step ->
                        step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
        if (failure instanceof UnrecognizedPropertyException unknown) {
            return Refusal.invalid("The field " + path + " is unknown. The fields here are "
                    + new TreeSet<>(unknown.getKnownPropertyIds()) + ".");
        }
        if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return Refusal.invalid(
                    (path.isEmpty() ? "The body" : path) + " must be " + describe(mismatch.getTargetType()) + ".");
        }
        TokenStreamLocation at = requireNonNullElse(failure.getLocation(), TokenStreamLocation.NA);
        return new Refusal(
                ProblemCode.INVALID_REQUEST,
                "The body is not valid JSON, or names a field twice.",
                Math.max(0, at.getLineNr()),
                Math.max(0, at.getColumnNr()));
    }

    private static <T> Optional<T> cause(Throwable failure, Class<T> type) {
        return chain(failure).filter(type::isInstance).map(type::cast).findFirst();
    }

    private static Stream<Throwable> chain(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
    }

    private static String frames(Throwable failure) {
        return chain(failure)
                .map(cause -> "\n" + cause.getClass().getName()
                        + (cause instanceof SQLException sql ? " " + sql.getSQLState() : "")
                        + Arrays.stream(cause.getStackTrace())
                                .limit(25)
                                .map(frame -> "\n\tat " + frame)
                                .collect(Collectors.joining()))
                .collect(Collectors.joining());
    }
}
