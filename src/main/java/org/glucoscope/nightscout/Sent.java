package org.glucoscope.nightscout;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Period;
import tools.jackson.databind.JsonNode;

/** One object of a request. Uploaders are loose with types, so a number may come as text. */
record Sent(JsonNode json) {
    /** Epoch times below this are in seconds, or come from a clock that was never set. */
    private static final double EARLIEST_MILLIS = 1e11;

    /** A phone set to the wrong zone is ahead by less. A later time would stay the newest reading. */
    private static final Duration FURTHEST_AHEAD = Duration.ofHours(26);

    /** The body is one object or an array of them. */
    static List<Sent> all(JsonNode body) {
        if (!body.isObject() && !body.isArray()) {
            throw Refusal.invalid("The body must be a JSON object or an array of them.");
        }
        return (body.isArray() ? body.valueStream() : Stream.of(body))
                .map(Sent::new)
                .toList();
    }

    /** Empty if there is none. */
    String text(String field) {
        return json.path(field).stringValue("");
    }

    boolean has(String field) {
        return json.hasNonNull(field) && !json.get(field).stringValue("x").isBlank();
    }

    /** NaN if there is none. */
    double number(String field) {
        return json.path(field).isNumber()
                ? json.get(field).asDouble(Double.NaN)
                : text(field).strip().matches("-?\\d{1,20}(\\.\\d{1,20})?")
                        ? Double.parseDouble(text(field))
                        : Double.NaN;
    }

    boolean isDeleted() {
        return !json.path("isValid").asBoolean(true);
    }

    /** From the first of some fields that holds epoch milliseconds, or a time with its offset. */
    Optional<Instant> time(String... fields) {
        return Stream.of(fields)
                .flatMap(field -> (number(field) >= EARLIEST_MILLIS && number(field) < Period.LATEST.toEpochMilli()
                                ? Optional.of(Instant.ofEpochSecond((long) (number(field) / 1000)))
                                : written(field).map(OffsetDateTime::toInstant))
                        .stream())
                .filter(time ->
                        Period.ALL.contains(time) && time.isBefore(Instant.now().plus(FURTHEST_AHEAD)))
                .findFirst();
    }

    /** A time in text, if it has an offset. */
    Optional<OffsetDateTime> written(String field) {
        return parse(text(field)).map(time -> time.withNano(0));
    }

    static Optional<OffsetDateTime> parse(String text) {
        try {
            return Optional.of(OffsetDateTime.parse(text.replaceFirst("(T.*[+-]\\d\\d)(\\d\\d)$", "$1:$2")));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
