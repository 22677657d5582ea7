package org.glucoscope.formats.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as written, packed into a long so that millions can wait until the file's date order is known. It
 * holds the date's three numbers, whether their order is open, the second of the day, and any offset from UTC.
 */
public final class Stamp {
    /** Stands for text that is no date, and for a date that does not exist. */
    public static final long INVALID = Long.MIN_VALUE;

    public static final int DAY_SECONDS = 86_400;

    private static final int OFFSET_SHIFT = 17;
    private static final int FIRST_SHIFT = 29;
    private static final int SECOND_SHIFT = 41;
    private static final int THIRD_SHIFT = 47;
    private static final long OPEN = 1L << 59;
    private static final long TIME_MASK = (1L << FIRST_SHIFT) - 1;
    private static final int OFFSET_BIAS = 2048;
    private static final int CENTURY_PIVOT = 60;

    /** In days from 1970, for each month from January 1900 to January 2101. */
    private static final int[] MONTH_STARTS = IntStream.rangeClosed(0, 12 * 201)
            .map(month ->
                    (int) LocalDate.of(1900 + month / 12, 1 + month % 12, 1).toEpochDay())
            .toArray();

    private Stamp() {}

    static long date(int year, int month, int day) {
        return pack(year, month, day);
    }

    static long date(LocalDate date) {
        return pack(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    /** A date whose order the file has to settle. */
    static long openDate(int first, int second, int third) {
        long packed = pack(first, second, third);
        return packed == INVALID ? INVALID : packed | OPEN;
    }

    /** A time of day without a date; 24:00 is the end of the day. */
    static long clock(int secondOfDay) {
        return secondOfDay;
    }

    public static long withOffset(long stamp, int offsetMinutes) {
        if (stamp == INVALID || Math.abs(offsetMinutes) > 18 * 60) {
            return INVALID;
        }
        return (stamp & ~(0xFFFL << OFFSET_SHIFT)) | ((long) (offsetMinutes + OFFSET_BIAS) << OFFSET_SHIFT);
    }

    /** The date of one stamp with the time and offset of another. */
    static long combine(long date, long clock) {
        return date == INVALID || clock == INVALID ? INVALID : (date & ~TIME_MASK) | (clock & TIME_MASK);
    }

    public static boolean isOpen(long stamp) {
        return (stamp & OPEN) != 0;
    }

    public static boolean hasOffset(long stamp) {
        return bits(stamp, OFFSET_SHIFT, 12) != 0;
    }

    public static int secondOfDay(long stamp) {
        return bits(stamp, 0, OFFSET_SHIFT);
    }

    public static int offsetSeconds(long stamp) {
        return (bits(stamp, OFFSET_SHIFT, 12) - OFFSET_BIAS) * 60;
    }

    /** Seconds from 1970 on the clock that wrote the stamp, or INVALID if the order gives no date from 1900 to 2100. */
    public static long clockSeconds(long stamp, DateOrder order) {
        if (stamp == INVALID) {
            return INVALID;
        }
        int first = bits(stamp, FIRST_SHIFT, 12);
        int second = bits(stamp, SECOND_SHIFT, 6);
        int third = bits(stamp, THIRD_SHIFT, 12);
        return switch (isOpen(stamp) ? order : DateOrder.YMD) {
            case YMD -> clockSeconds(stamp, first, second, third);
            case DMY -> clockSeconds(stamp, third, second, first);
            case MDY -> clockSeconds(stamp, third, first, second);
        };
    }

    /** The instant of a lone stamp, or null. A time in the repeated autumn hour is taken as its first pass. */
    public static @Nullable Instant instant(long stamp, DateOrder order, ZoneRules zone) {
        long seconds = clockSeconds(stamp, order);
        if (seconds == INVALID) {
            return null;
        }
        return Instant.ofEpochSecond(seconds
                - (hasOffset(stamp)
                        ? offsetSeconds(stamp)
                        : zone.getOffset(LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC))
                                .getTotalSeconds()));
    }

    /** Whether some order makes a date of it. */
    public static boolean isPossible(long stamp) {
        return clockSeconds(stamp, DateOrder.DMY) != INVALID
                || clockSeconds(stamp, DateOrder.MDY) != INVALID
                || clockSeconds(stamp, DateOrder.YMD) != INVALID;
    }

    static int fullYear(int year) {
        return year >= 100 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
    }

    private static long clockSeconds(long stamp, int writtenYear, int month, int day) {
        int year = fullYear(writtenYear);
        int index = 12 * (year - 1900) + month - 1;
        if (year < 1900
                || year > 2100
                || month < 1
                || month > 12
                || day < 1
                || day > MONTH_STARTS[index + 1] - MONTH_STARTS[index]) {
            return INVALID;
        }
        return (long) (MONTH_STARTS[index] + day - 1) * DAY_SECONDS + secondOfDay(stamp);
    }

    private static long pack(int first, int second, int third) {
        if (first < 0 || first > 4095 || second > 63 || third > 4095) {
            return INVALID;
        }
        return ((long) first << FIRST_SHIFT) | ((long) second << SECOND_SHIFT) | ((long) third << THIRD_SHIFT);
    }

    private static int bits(long stamp, int shift, int count) {
        return (int) ((stamp >>> shift) & ((1L << count) - 1));
    }
}
