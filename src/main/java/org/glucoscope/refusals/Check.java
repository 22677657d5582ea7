package org.glucoscope.refusals;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Validation of a client's parameters, with messages that name the parameter. */
public final class Check {
    public static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");
    public static final Instant LATEST = Instant.parse("2101-01-01T00:00:00Z");

    private static final int LONGEST_ID = 128;

    private Check() {}

    public static double between(String name, @Nullable Double given, double fallback, double low, double high) {
        double value = given == null ? fallback : given;
        if (!(value >= low && value <= high)) {
            throw Refusal.invalid(name + " must lie between " + plain(low) + " and " + plain(high) + ".");
        }
        return value;
    }

    public static int between(String name, @Nullable Integer given, int fallback, int low, int high) {
        int value = given == null ? fallback : given;
        if (value < low || value > high) {
            throw Refusal.invalid(name + " must lie between " + low + " and " + high + ".");
        }
        return value;
    }

    public static <T> T present(String name, @Nullable T value) {
        if (value == null) {
            throw Refusal.invalid(name + " is required.");
        }
        return value;
    }

    /** An optional list without nulls or repeats. */
    public static <T> List<T> distinct(String name, @Nullable List<T> given, int longest) {
        List<T> items = given == null ? List.of() : given;
        if (items.size() > longest) {
            throw Refusal.invalid(name + " can hold at most " + longest + " items.");
        }
        if (items.stream().filter(Objects::nonNull).distinct().count() < items.size()) {
            throw Refusal.invalid(name + " holds a null or a repeated item.");
        }
        return List.copyOf(items);
    }

    /** Text on one line, which PostgreSQL, XML and a log can all hold. */
    public static String text(String name, String value, int longest) {
        if (value.codePointCount(0, value.length()) > longest
                || !value.codePoints().allMatch(Check::isPrintable)) {
            throw Refusal.invalid(name + " must have at most " + longest + " characters and no control characters.");
        }
        return value;
    }

    /** A client's id for a subject or cohort. It has to survive as one segment of a URL path. */
    public static String id(String name, String value) {
        if (!isId(text(name, value, LONGEST_ID))) {
            throw Refusal.invalid(name + " must not be empty, begin or end with a space, or contain / \\ ; or %.");
        }
        return value;
    }

    public static boolean isId(String value) {
        return value.codePointCount(0, value.length()) <= LONGEST_ID
                && value.codePoints().allMatch(c -> isPrintable(c) && "/\\;%".indexOf(c) < 0)
                && !value.matches("\\.{0,2}")
                && value.equals(value.strip());
    }

    public static ZoneId zone(String text) {
        try {
            return ZoneId.of(text.strip().replace(' ', '+'));
        } catch (DateTimeException e) {
            throw Refusal.invalid("timeZone must be a name such as Europe/Madrid, or an offset such as +02:00.");
        }
    }

    /** A time at which a sensor can have been worn. */
    public static Instant time(String name, Instant value) {
        if (value.isBefore(EARLIEST) || !value.isBefore(LATEST)) {
            throw Refusal.invalid(name + " must lie between the years 1900 and 2100.");
        }
        return value;
    }

    public static boolean isPrintable(int codePoint) {
        return !Character.isISOControl(codePoint)
                && Character.getType(codePoint) != Character.SURROGATE
                && codePoint != 0xFFFE
                && codePoint != 0xFFFF;
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
