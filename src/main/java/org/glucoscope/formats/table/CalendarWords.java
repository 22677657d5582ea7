package org.glucoscope.formats.table;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The names of months and weekdays in the languages that exports come in. */
final class CalendarWords {
    private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "it", "nl", "pt", "sv", "da", "nb");
    private static final Map<String, Integer> MONTHS = new HashMap<>();
    private static final Set<String> FILLERS = new HashSet<>(List.of("t", "at", "of", "de", "um", "uhr", "a", "kl"));

    static {
        for (String language : LANGUAGES) {
            Locale locale = Locale.forLanguageTag(language);
            for (Month month : Month.values()) {
                String full = Words.key(month.getDisplayName(TextStyle.FULL, locale));
                MONTHS.putIfAbsent(full, month.getValue());
                MONTHS.putIfAbsent(Words.key(month.getDisplayName(TextStyle.SHORT, locale)), month.getValue());
                if (!full.startsWith("jui")) {
                    MONTHS.putIfAbsent(full.substring(0, 3), month.getValue());
                }
            }
            for (DayOfWeek day : DayOfWeek.values()) {
                FILLERS.add(Words.key(day.getDisplayName(TextStyle.FULL, locale)));
                FILLERS.add(Words.key(day.getDisplayName(TextStyle.SHORT, locale)));
            }
        }
        MONTHS.put("mrz", 3);
    }

    private CalendarWords() {}

    /** The month from 1 to 12, or 0 for another word. */
    static int month(String word) {
        return MONTHS.getOrDefault(Words.key(word), 0);
    }

    /** Whether a word can stand in a date without changing it. */
    static boolean isFiller(String word) {
        return FILLERS.contains(Words.key(word));
    }
}
