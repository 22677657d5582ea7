package org.glucoscope.formats.table;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a time of day, on either clock, with any offset from UTC. */
final class ClockText {
    private static final String SPACE = "[\\s\u00A0\u202F]*";
    private static final String MORNING = "上午|午前|오전|ص|fm|vorm|dop|öö";
    private static final String AFTERNOON = "下午|午後|오후|م|em|nachm|odp|ös";
    private static final Pattern CLOCK = Pattern.compile(
            "(?<before>上午|下午|午前|午後|오전|오후|öö|ös)?" + SPACE + "(?<![\\d+])(?<hour>\\d{1,2})"
                    + "(?:[:h](?<minute>\\d{1,2})(?::(?<second>\\d{1,2})(?:[.,]\\d+)?)?"
                    + "|(?<=(?:^|[ T])\\d{1,2})\\.(?<dotMinute>\\d\\d)(?:\\.(?<dotSecond>\\d\\d))?$)"
                    + SPACE + "(?:(?<half>[apπμ])\\.?" + SPACE + "[mμ](?!\\p{L})\\.?|(?<word>" + MORNING + "|"
                    + AFTERNOON + ")(?!\\p{L})\\.?)?" + SPACE
                    + "(?<zone>(?:z|utc|gmt|[ecmp]dt|[emp]st|[cew]es?t|bst)\\b)?"
                    + "(?:(?<sign>[+\u2212-])(?<offsetHours>\\d{1,2}?)(?::?(?<offsetMinutes>\\d\\d))?(?!\\d))?"
                    + "(?:" + SPACE + "[\\[(][\\w/ +-]*[\\])])?",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final Map<String, Integer> ZONE_HOURS = Map.ofEntries(
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cdt", -5),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("west", 1),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3));

    /** A time found in a cell, and the cell without it. */
    record Found(long clock, String rest) {}

    private ClockText() {}

    static long of(int hour, int minute, int second) {
        boolean valid = hour >= 0
                && minute >= 0
                && second >= 0
                && minute < 60
                && second < 60
                && (hour < 24 || (hour == 24 && minute + second == 0));
        return valid ? Stamp.clock(hour * 3600 + minute * 60 + second) : Stamp.INVALID;
    }

    /** A cell that holds only a time, as text or as a spreadsheet's fraction of a day. */
    static long parse(String cell) {
        double fraction = Numbers.parse(cell);
        if (fraction >= 0 && fraction < 1) {
            return Stamp.clock((int) Math.round(fraction * Stamp.DAY_SECONDS));
        }
        Found found = cell.length() > 40 ? null : find(cell);
        return found != null && found.rest().isBlank() ? found.clock() : Stamp.INVALID;
    }

    static @Nullable Found find(String cell) {
        Matcher time = CLOCK.matcher(cell);
        if (!time.find()
                || (time.group("dotMinute") != null && time.start() == 0 && !cell.matches("\\d\\d?\\.\\d\\d"))) {
            return null;
        }
        int hour = number(time.group("hour"));
        String half = Stream.of("half", "word", "before")
                .map(time::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (half != null) {
            boolean afternoon = half.toLowerCase(Locale.ROOT).matches("p|μ|" + AFTERNOON);
            hour = hour > 12 ? (afternoon ? hour : -1) : hour % 12 + (afternoon ? 12 : 0);
        }
        long clock = of(
                hour,
                number(time.group("minute")) + number(time.group("dotMinute")),
                number(time.group("second")) + number(time.group("dotSecond")));
        if (time.group("sign") != null) {
            int minutes = number(time.group("offsetHours")) * 60 + number(time.group("offsetMinutes"));
            clock = Stamp.withOffset(clock, time.group("sign").equals("+") ? minutes : -minutes);
        } else if (time.group("zone") != null) {
            clock = Stamp.withOffset(
                    clock, 60 * ZONE_HOURS.getOrDefault(time.group("zone").toLowerCase(Locale.ROOT), 0));
        }
        return new Found(clock, cell.substring(0, time.start()) + " " + cell.substring(time.end()));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
