package org.glucoscope.nightscout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Period;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/** The part of Nightscout's query language that clients use to read back. Any other filter is refused, since ignoring it would answer another question. */
record Find(Map<String, String> query) {
    private static final Pattern FILTER = Pattern.compile("find\\[(\\w+)](?:\\[\\$(eq|gte?|lte?)])?");

    /** Names the fields that hold the time, and the others that can be asked for. */
    Optional<Period> period(String timeFields, String otherFields) {
        Instant from = Period.EARLIEST;
        Instant to = Period.LATEST;
        for (String name : query.keySet().stream()
                .filter(name -> name.startsWith("find") || name.startsWith("sort"))
                .toList()) {
            Matcher filter = FILTER.matcher(name);
            String operator = filter.matches() ? requireNonNullElse(filter.group(2), "eq") : "";
            if (!operator.isEmpty() && filter.group(1).matches(timeFields)) {
                Instant time = time(requireNonNull(query.get(name)));
                from = Collections.max(List.of(
                        from, operator.matches("eq|gte") ? time : operator.equals("gt") ? time.plusMillis(1) : from));
                to = Collections.min(List.of(
                        to, operator.matches("eq|lte") ? time.plusMillis(1) : operator.equals("lt") ? time : to));
            } else if (!operator.equals("eq") || !filter.group(1).matches(otherFields)) {
                throw Refusal.invalid("Only find[" + timeFields + "] with $gte, $gt, $lte or $lt, and find["
                        + otherFields + "] are offered.");
            }
        }
        return Period.ofSeconds(from, to);
    }

    Optional<String> value(String field) {
        return Optional.ofNullable(query.getOrDefault("find[" + field + "]", query.get("find[" + field + "][$eq]")))
                .map(value -> Check.text(field, value, 200));
    }

    /** For those that are no filter and are not used. Clients add rr or now to get past caches. */
    Optional<Warning> unknown() {
        return query.keySet().stream().allMatch(name -> name.matches("find.*|count|rr|now"))
                ? Optional.empty()
                : Optional.of(new Warning(
                        WarningCode.UNKNOWN_PARAMETER,
                        "This route takes only count and find, so the other parameters were ignored."));
    }

    /** Without an offset a time is in UTC, as in Nightscout. */
    private static Instant time(String text) {
        String time = text.replace(' ', '+');
        return time.matches("\\d{1,15}")
                ? Instant.ofEpochMilli(Long.parseLong(time))
                : Stream.of("", "Z", "T00:00Z")
                        .flatMap(rest -> Sent.parse(time + rest).stream())
                        .map(OffsetDateTime::toInstant)
                        .findFirst()
                        .orElseThrow(() -> Refusal.invalid(
                                "A time in find must be in epoch milliseconds, or as in 2025-03-03T08:00:00Z."));
    }
}
