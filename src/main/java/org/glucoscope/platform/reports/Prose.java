package org.glucoscope.platform.reports;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Bidi;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.glucoscope.numerics.Bounds;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.platform.charts.Drawing;
import org.jspecify.annotations.Nullable;

/** Numbers and names as they stand in a report. A value that is missing is a dash. */
public final class Prose {
    public static final String NONE = "\u2013";

    private Prose() {}

    /** To three significant digits. */
    public static String number(@Nullable Double value) {
        return value == null ? NONE : Drawing.number(value, 3);
    }

    public static String fixed(@Nullable Double value, int decimals) {
        return value == null || !Double.isFinite(value)
                ? NONE
                : BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                        .replace('-', '\u2212');
    }

    /** With its sign, unless it rounds to zero. */
    public static String change(double value, int decimals) {
        return (value >= 0.5 * Math.pow(10, -decimals) ? "+" : "") + fixed(value, decimals);
    }

    /** A share from 0 to 1, as a whole percentage. */
    public static String share(@Nullable Double value) {
        return value == null ? NONE : fixed(100 * value, 0) + " %";
    }

    public static String range(@Nullable Bounds bounds, int decimals) {
        return bounds == null ? NONE : fixed(bounds.low(), decimals) + " to " + fixed(bounds.high(), decimals);
    }

    /** As in 1.2 (0.8 to 1.7). */
    public static String estimate(@Nullable Estimate value, Function<@Nullable Double, String> format) {
        if (value == null || value.estimate() == null) {
            return NONE;
        }
        return format.apply(value.estimate())
                + (value.low() == null
                        ? ""
                        : " (" + format.apply(value.low()) + " to " + format.apply(value.high()) + ")");
    }

    public static String estimate(@Nullable Estimate value) {
        return estimate(value, Prose::number);
    }

    public static String pValue(@Nullable Double value) {
        return value != null && value < 0.001 ? "<0.001" : fixed(value, 3);
    }

    /** For a sentence, as in p = 0.012. */
    public static String pEquals(double value) {
        return value < 0.001 ? "p < 0.001" : "p = " + pValue(value);
    }

    /** As in 1 meal, and 2 meals. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** As in a, b and c. */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A constant's name in lower case, with spaces. */
    public static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** A user's text among ours. If it runs from right to left it is isolated, or it would carry the numbers beside it along. */
    public static String name(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length()) ? "\u2068" + text + "\u2069" : text;
    }
}
