package org.glucoscope.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the many spellings of a date and time into a {@link Stamp}. */
public final class DateText {
    private static final int LONGEST = 80;
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final Pattern COMPACT = Pattern.compile(
            "((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)(?:[Tt _]?([012]\\d)([0-5]\\d)([0-5]\\d)?([Zz]|[+-]\\d{4})?)?");
    private static final Pattern DOT_NET = Pattern.compile("/?Date\\((\\d{12,13})([+-](?:0\\d|1[0-4])[0-5]\\d)?\\)/?");
    private static final Pattern SAS_COLON = Pattern.compile("^(\\d\\d[A-Za-z]{3}\\d{2,4}):");
    private static final Pattern DATE_PART = Pattern.compile("(\\d{1,9})(?:st|nd|rd|th)?|([\\p{L}&&[^年月日년월일]]+)");

    private DateText() {}

    /** Whether a cell spells out a date. Bare numbers do not count, though {@link #parse} takes them. */
    public static boolean isDate(String cell) {
        return cell.length() >= 6 && !Numbers.isNumber(cell) && Stamp.isPossible(parse(cell, false));
    }

    public static boolean isDateWithTime(String cell) {
        return isDate(cell)
                && (ClockText.find(cell) != null || DOT_NET.matcher(cell).matches());
    }

    public static boolean isClockTime(String cell) {
        return !Numbers.isNumber(cell) && ClockText.parse(cell) != Stamp.INVALID;
    }

    /** A date in one cell and the time of day in another. */
    public static long parse(String date, String time, boolean countsFrom1904) {
        long clock = ClockText.parse(time);
        if (clock == Stamp.INVALID && (isDateWithTime(time) || Numbers.isNumber(time))) {
            // Spreadsheets give a lone time the date of their epoch, and some tables repeat the date beside the time.
            clock = parse(time, countsFrom1904);
        } else if (clock == Stamp.INVALID && time.matches("(1899-12-3[01]|190[04]-01-01)[T ].*")) {
            clock = ClockText.parse(time.substring(11));
        }
        return Stamp.combine(parse(date, countsFrom1904), clock);
    }

    /** A date without a time is at midnight, as R and spreadsheets write it. */
    public static long parse(String cell, boolean countsFrom1904) {
        long iso = parseIso(cell);
        if (iso != Stamp.INVALID || cell.length() > LONGEST) {
            return iso;
        }
        Matcher compact = COMPACT.matcher(cell);
        if (compact.matches()) {
            String clock = compact.group(4) == null
                    ? "0:00"
                    : compact.group(4) + ":" + compact.group(5) + ":" + requireNonNullElse(compact.group(6), "00")
                            + requireNonNullElse(compact.group(7), "");
            return Stamp.combine(
                    Stamp.date(digits(cell, 0, 4), digits(cell, 4, 2), digits(cell, 6, 2)), ClockText.parse(clock));
        }
        double number = Numbers.parse(cell);
        if (!Double.isNaN(number)) {
            // A spreadsheet shortens an epoch to 1.77542E+12, which has lost the time.
            return cell.matches("\\d[.,]\\d{0,8}[eE].*") ? Stamp.INVALID : fromNumber(number, countsFrom1904);
        }
        Matcher epoch = DOT_NET.matcher(cell);
        if (epoch.matches()) {
            return fromEpoch(Numbers.parse(epoch.group(1)), ZoneOffset.of(requireNonNullElse(epoch.group(2), "Z")));
        }
        ClockText.Found time = ClockText.find(SAS_COLON.matcher(cell).replaceFirst("$1 "));
        return time == null ? parseDate(cell) : Stamp.combine(parseDate(time.rest()), time.clock());
    }

    /** The common yyyy-MM-dd HH:mm:ss, bare or with Z, without the cost of a pattern. */
    private static long parseIso(String cell) {
        boolean utc = cell.length() == 20 && cell.charAt(19) == 'Z';
        if ((cell.length() != 19 && !utc)
                || cell.charAt(4) != '-'
                || cell.charAt(7) != '-'
                || cell.charAt(13) != ':'
                || cell.charAt(16) != ':'
                || (cell.charAt(10) != 'T' && cell.charAt(10) != ' ')) {
            return Stamp.INVALID;
        }
        int year = digits(cell, 0, 4);
        int month = digits(cell, 5, 2);
        int day = digits(cell, 8, 2);
        if (year < 1900 || month < 0 || day < 0) {
            return Stamp.INVALID;
        }
        long stamp = Stamp.combine(
                Stamp.date(year, month, day),
                ClockText.of(digits(cell, 11, 2), digits(cell, 14, 2), digits(cell, 17, 2)));
        return utc ? Stamp.withOffset(stamp, 0) : stamp;
    }

    /** Spreadsheet days, epoch seconds and epoch milliseconds do not overlap in the years that sensors have existed. */
    private static long fromNumber(double number, boolean countsFrom1904) {
        if (number >= 20_000 && number < 73_000) {
            long seconds = Math.round(number * Stamp.DAY_SECONDS);
            LocalDate day = SPREADSHEET_EPOCH.plusDays(
                    seconds / Stamp.DAY_SECONDS + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0));
            return Stamp.combine(Stamp.date(day), Stamp.clock((int) (seconds % Stamp.DAY_SECONDS)));
        }
        return fromEpoch(number, ZoneOffset.UTC);
    }

    private static long fromEpoch(double number, ZoneOffset offset) {
        double seconds = number >= 1e11 ? number / 1000 : number;
        if (seconds < 6e8 || seconds > 4.1e9) {
            return Stamp.INVALID;
        }
        LocalDateTime shown = LocalDateTime.ofEpochSecond((long) seconds, 0, offset);
        return Stamp.withOffset(
                Stamp.combine(
                        Stamp.date(shown.toLocalDate()),
                        Stamp.clock(shown.toLocalTime().toSecondOfDay())),
                offset.getTotalSeconds() / 60);
    }

    private static long parseDate(String text) {
        List<String> numbers = new ArrayList<>(3);
        int month = 0;
        for (Matcher part = DATE_PART.matcher(text); part.find(); ) {
            if (part.group(1) != null) {
                numbers.add(part.group(1));
            } else {
                int named = CalendarWords.month(part.group(2));
                if (named == 0 && !CalendarWords.isFiller(part.group(2))) {
                    return Stamp.INVALID;
                }
                month = named == 0 ? month : named;
            }
        }
        if (numbers.size() != (month == 0 ? 3 : 2)) {
            return Stamp.INVALID;
        }
        int first = Integer.parseInt(numbers.get(0));
        int last = Integer.parseInt(numbers.get(numbers.size() - 1));
        boolean yearFirst = numbers.get(0).length() > 2;
        if ((yearFirst && first < 1900) || (numbers.get(numbers.size() - 1).length() > 2 && last < 1900)) {
            return Stamp.INVALID;
        }
        if (month != 0) {
            return yearFirst ? Stamp.date(first, month, last) : Stamp.date(Stamp.fullYear(last), month, first);
        }
        int middle = Integer.parseInt(numbers.get(1));
        return yearFirst ? Stamp.date(first, middle, last) : Stamp.openDate(first, middle, last);
    }

    /** The number in a run of digits, or -1. */
    private static int digits(String text, int from, int count) {
        int value = 0;
        for (int i = from; i < from + count; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }
}
