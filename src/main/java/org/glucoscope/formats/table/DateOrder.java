package org.glucoscope.formats.table;

import org.glucoscope.refusals.Refusal;

/** The order of day, month and year in dates that do not show it. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    public static DateOrder parse(String text) {
        return switch (Words.key(text).replace(" ", "")) {
            case "dmy", "dayfirst" -> DMY;
            case "mdy", "monthfirst" -> MDY;
            case "ymd", "yearfirst" -> YMD;
            default -> throw Refusal.invalid("dateOrder must be DMY, MDY or YMD.");
        };
    }
}
