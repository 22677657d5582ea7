package org.glucoscope.formats.rows;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a column of a file was taken to hold. */
public enum ColumnRole {
    /** A date and time, or the time of day beside a DATE. */
    TIME,
    /** A date, or a day number. */
    DATE,
    /** The sensor's readings. */
    GLUCOSE,
    /** Scans, fingersticks or settings, which stay out of the trace. */
    OTHER_GLUCOSE,
    UNIT,
    /** It tells readings from other rows. */
    KIND,
    SUBJECT,
    SENSOR,
    /** It marks readings as clipped, deleted, interpolated or the first of a wear. */
    FLAG,
    /** An offset or a device's counter, which helps to place the times. */
    CLOCK,
    CARBS,
    PROTEIN,
    FAT,
    FIBRE,
    MEAL_TYPE,
    /** What was eaten, in words. */
    FOOD,
    NOTE,
    PHOTO,
    STEPS,
    HEART_RATE,
    METS,
    INTENSITY,
    /** What a meal stands for in a trial. */
    TREATMENT,
    IGNORED;

    /** The parameter by which a client names such a column, as in mealTypeColumn. */
    public String parameter() {
        return Pattern.compile("_(.)")
                        .matcher(name().toLowerCase(Locale.ROOT))
                        .replaceAll(hump -> hump.group(1).toUpperCase(Locale.ROOT))
                + "Column";
    }
}
