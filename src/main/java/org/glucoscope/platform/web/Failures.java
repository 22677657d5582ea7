package org.glucoscope.platform.web;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import org.glucoscope.platform.Faults;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.ResolvableType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Says what any exception means to a client. Only the faults of the server are logged, and without their messages, which can quote data. */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    private Failures() {}

    public static Refusal explain(Throwable failure) {
        Faults.exitIfOutOfMemory(failure);
        return cause(failure, Refusal.class)
                .or(() -> ofServer(failure))
                .or(() -> ofRequest(failure))
                .orElseGet(() -> {
                    LOG.error("Unexpected failure{}", Faults.frames(failure));
                    return new Refusal(
                            ProblemCode.INTERNAL_ERROR, "The server failed. The operator's log has the details.");
                });
    }

    private static Optional<Refusal> ofServer(Throwable failure) {
        if (!Faults.isTransient(failure)) {
            return Optional.empty();
        }
        LOG.warn("Unavailable: {}", Faults.causes(failure));
        return Optional.of(
                Faults.ofDisk(failure).isPresent()
                        ? new Refusal(
                                ProblemCode.STORAGE_UNAVAILABLE,
                                "The server cannot write its temporary files; its disk may be full. Try again later.")
                        : new Refusal(
                                ProblemCode.DATABASE_UNAVAILABLE,
                                "The database is unavailable, or another change holds what this would change. Try again shortly."));
    }

    private static Optional<Refusal> ofRequest(Throwable failure) {
        if (cause(failure, RequestRejectedException.class).isPresent()) {
            return Optional.of(Refusal.invalid("A parameter or a header holds a control character."));
        }
        if (failure instanceof MaxUploadSizeExceededException) {
            return Optional.of(Refusal.tooLarge("The upload is too large, or has too many parts."));
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Optional.of(cause(failure, JacksonException.class)
                    .map(Failures::ofJson)
                    .orElseGet(() -> Refusal.invalid("The request needs a JSON body.")));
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
                || Faults.chain(failure)
                        .anyMatch(
                                cause -> cause.getClass()
                                        .getSimpleName()
                                        .matches(
                                                "InvalidParameterException|ClientAbortException|BadRequestException|AsyncRequestNotUsableException"));
        return broken ? Optional.of(Refusal.invalid("The request is malformed or was cut short.")) : Optional.empty();
    }

    private static Refusal ofParameter(@Nullable String name, TypeMismatchException mismatch) {
        if (mismatch instanceof MethodArgumentTypeMismatchException argument
                && argument.getParameter().getParameterType() == List.class) {
            return Refusal.invalid("Each value of the parameter " + name + " must be "
                    + describe(ResolvableType.forMethodParameter(argument.getParameter())
                            .getGeneric(0)
                            .toClass()) + ".");
        }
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

    public static Refusal malformedRequest() {
        return Refusal.invalid("The path or a header is malformed or too long. An id cannot contain / \\ ; or %.");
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
            String limit = String.valueOf(failure.getOriginalMessage());
            return Refusal.tooLarge(
                    limit.contains("getMaxTokenCount")
                            ? "The JSON holds too many values. Send it in several requests."
                            : limit.contains("getMaxNestingDepth")
                                    ? "The JSON is nested too deeply."
                                    : "The JSON holds an overlong name or value.");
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
        return Faults.chain(failure).filter(type::isInstance).map(type::cast).findFirst();
    }
}
