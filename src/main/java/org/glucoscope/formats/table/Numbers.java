package org.glucoscope.formats.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Reads numbers with a decimal point or comma. Unlike Java's parser it takes no suffixes, hexadecimals or words. */
public final class Numbers {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,40}([.,]\\d{0,60})?|[.,]\\d{1,60})([eE][+-]?\\d{1,2})?");
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Numbers() {}

    public static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell));
    }

    /** The cell's number, or NaN. */
    public static double parse(String cell) {
        if (cell.isEmpty() || cell.length() >= POWERS.length) {
            return parseSlowly(cell);
        }
        long digits = 0;
        int mark = -1;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if ((c == '.' || c == ',') && mark < 0 && i > 0) {
                mark = i;
            } else {
                return parseSlowly(cell);
            }
        }
        return (double) digits / POWERS[mark < 0 ? 0 : cell.length() - 1 - mark];
    }

    private static double parseSlowly(String cell) {
        if (cell.isEmpty() || cell.indexOf(':') >= 0) {
            return Double.NaN;
        }
        String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
        return NUMBER.matcher(plain).matches() ? Double.parseDouble(plain.replace(',', '.')) : Double.NaN;
    }
}
