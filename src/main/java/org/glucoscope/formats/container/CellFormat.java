package org.glucoscope.formats.container;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.glucoscope.formats.table.Stamp;
import org.jspecify.annotations.Nullable;

/** What a cell's number format says that its number is (ECMA-376 part 1, sections 18.8.30 and 18.8.31). */
record CellFormat(Kind kind, int digits) {
    static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, 0);

    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|;.*");
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");
    private static final int LONGEST_CODE = 255;
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final LocalDateTime DAY_ZERO_OF_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);

    /** The years 1910 to 2099. A smaller number, such as a glucose value, has only inherited its column's format. */
    private static final double FIRST_DATE = 3654;

    private static final double LAST_DATE = 73_000;

    enum Kind {
        NUMBER,
        PERCENT,
        PADDED,
        DATE,
        DATE_AND_TIME,
        CLOCK
    }

    /** {@code code} is null for a format that the workbook does not define itself. */
    static CellFormat of(int id, @Nullable String code) {
        if (code == null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58))) {
            // These are the dates and times of East Asian editions.
            return new CellFormat(Kind.DATE, 0);
        }
        String given = code == null ? BuiltinFormats.getBuiltinFormat(id) : code;
        if (given == null
                || given.length() > LONGEST_CODE
                || ELAPSED.matcher(given).find()) {
            return GENERAL;
        }
        String bare = DECORATION.matcher(given).replaceAll("").toLowerCase(Locale.ROOT);
        boolean date = bare.contains("y") || bare.contains("d");
        boolean clock = bare.contains("h") || bare.contains(":");
        if (bare.contains("general") || bare.contains("standard")) {
            return GENERAL;
        }
        if (date || clock) {
            return new CellFormat(date ? (clock ? Kind.DATE_AND_TIME : Kind.DATE) : Kind.CLOCK, 0);
        }
        return bare.contains("%")
                ? new CellFormat(Kind.PERCENT, 0)
                : bare.matches("00+") ? new CellFormat(Kind.PADDED, bare.length()) : GENERAL;
    }

    /** The number as what it stands for. Nothing is rounded to what the cell shows: a date keeps its time, and a percentage its digits. */
    String text(double number, boolean countsFrom1904) {
        if (!Double.isFinite(number)) {
            return "";
        }
        // A spreadsheet has 15 digits; the rest is binary noise.
        BigDecimal exact = BigDecimal.valueOf(number).round(new MathContext(15));
        String plain = exact.stripTrailingZeros().toPlainString();
        return switch (kind) {
            case NUMBER -> plain;
            case PERCENT -> exact.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
            case PADDED ->
                number >= 0 && number == Math.rint(number)
                        ? "0".repeat(Math.max(0, digits - plain.length())) + plain
                        : plain;
            case DATE, DATE_AND_TIME, CLOCK -> requireNonNullElse(time(number, countsFrom1904), plain);
        };
    }

    private @Nullable String time(double number, boolean countsFrom1904) {
        boolean clockOnly = number >= 0 && number < 1 && kind != Kind.DATE;
        if (!clockOnly && (number < FIRST_DATE || number > LAST_DATE)) {
            return null;
        }
        long seconds = Math.round(number * Stamp.DAY_SECONDS);
        LocalDateTime time = (countsFrom1904 ? DAY_ZERO_OF_1904 : DAY_ZERO).plusSeconds(seconds);
        if (clockOnly) {
            return seconds == Stamp.DAY_SECONDS ? "24:00:00" : DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        return (kind == Kind.DATE && seconds % Stamp.DAY_SECONDS == 0
                        ? DateTimeFormatter.ISO_LOCAL_DATE
                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .format(time);
    }
}
