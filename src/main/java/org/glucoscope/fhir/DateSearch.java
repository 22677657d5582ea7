package org.glucoscope.fhir;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Zones;

/** FHIR's search by date. A value stands for the whole year, month, day, minute or second that it names. */
final class DateSearch {
    private static final Pattern VALUE = Pattern.compile(
            "(eq|ge|gt|le|lt|sa|eb)?(\\d{4}(?:-\\d\\d){0,2})(?:T(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?)(Z|[+-]\\d\\d:\\d\\d)?)?");

    private DateSearch() {}

    /** The times that meet all of the values, or nothing if none does. A value without an offset is on the subject's clock. */
    static Optional<Period> period(List<String> values, Function<LocalDate, Zones> zones) {
        Instant from = Period.EARLIEST;
        Instant to = Period.LATEST;
        for (String value : values) {
            // A plus sign that was not escaped arrives as a space.
            Matcher parts = VALUE.matcher(value.replace(' ', '+'));
            Period named = named(parts, zones);
            String prefix = requireNonNullElse(parts.group(1), "eq");
            from = Collections.max(List.of(
                    from, prefix.matches("eq|ge") ? named.from() : prefix.matches("gt|sa") ? named.to() : from));
            to = Collections.min(
                    List.of(to, prefix.matches("eq|le") ? named.to() : prefix.matches("lt|eb") ? named.from() : to));
        }
        return Period.ofSeconds(from, to);
    }

    private static Period named(Matcher parts, Function<LocalDate, Zones> zones) {
        if (!parts.matches()) {
            throw malformed();
        }
        try {
            String date = parts.group(2);
            if (parts.group(3) == null) {
                LocalDate first = LocalDate.parse((date + "-01-01").substring(0, 10));
                LocalDate next = first.plus(
                        1,
                        date.length() == 4
                                ? ChronoUnit.YEARS
                                : date.length() == 7 ? ChronoUnit.MONTHS : ChronoUnit.DAYS);
                return new Period(
                        zones.apply(first).startOf(first), zones.apply(next).startOf(next));
            }
            LocalDateTime clock = LocalDateTime.parse(date + "T" + parts.group(3));
            Instant start = clock.toInstant(
                    parts.group(4) == null
                            ? zones.apply(clock.toLocalDate()).rules().getOffset(clock)
                            : ZoneOffset.of(parts.group(4)));
            int length = parts.group(3).length();
            return new Period(
                    start,
                    start.plus(
                            1,
                            length == 5 ? ChronoUnit.MINUTES : length == 8 ? ChronoUnit.SECONDS : ChronoUnit.MILLIS));
        } catch (DateTimeException e) {
            throw malformed();
        }
    }

    private static Refusal malformed() {
        return Refusal.invalid(
                "date must be a date or a time, after one of the prefixes eq, ge, gt, le, lt, sa and eb, as in ge2025-03-01.");
    }
}
