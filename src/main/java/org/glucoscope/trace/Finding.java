package org.glucoscope.trace;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/**
 * Something about the quality of some readings.
 *
 * @param code What kind of thing it is.
 * @param from The first reading that it concerns; of a gap, the reading before it.
 * @param to The last; of a gap, the reading after it.
 * @param message What it is, for people.
 * @param sensor The sensor that it is about, if it is about one of several.
 * @param meanDifference Of sensors that disagree: that sensor less the one in use, in the unit of the response.
 */
public record Finding(
        WarningCode code,
        Instant from,
        Instant to,
        String message,
        @Nullable String sensor,
        @Nullable Double meanDifference) {
    public Finding {
        Stream.of(code, from, to, message).forEach(Objects::requireNonNull);
    }

    public Finding(WarningCode code, Instant from, Instant to, String message) {
        this(code, from, to, message, null, null);
    }

    public static Finding of(WarningCode code, Trace trace, Span span, String message) {
        return new Finding(code, trace.instant(span.from()), trace.instant(span.last()), message);
    }

    public boolean touches(Period period) {
        return from.isBefore(period.to()) && !to.isBefore(period.from());
    }

    /** One warning for each kind of finding, with the message of the first and how many there are. */
    public static List<Warning> warnings(List<Finding> findings) {
        Map<WarningCode, List<Finding>> byCode = findings.stream()
                .collect(Collectors.groupingBy(Finding::code, LinkedHashMap::new, Collectors.toList()));
        return byCode.values().stream()
                .map(alike -> new Warning(
                        alike.get(0).code,
                        alike.get(0).message
                                + (alike.size() > 1
                                        ? " This is the first of " + alike.size() + " such findings."
                                        : "")))
                .toList();
    }
}
