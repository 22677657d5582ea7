package org.glucoscope.formats.rows;

import java.util.Set;
import org.glucoscope.formats.table.Words;
import org.glucoscope.trace.Flags;

/** The words that stand for a reading beyond the sensor's range. */
public final class Markers {
    /** A marker that names no side; the neighbouring readings decide. */
    public static final int EITHER = Flags.LOW | Flags.HIGH;

    private static final Set<String> LOW = Set.of(
            "low",
            "lo",
            "basso",
            "niedrig",
            "lagt",
            "lag",
            "bas",
            "basse",
            "bajo",
            "baixo",
            "laag",
            "lav",
            "lavt",
            "matala",
            "niski",
            "below range");
    private static final Set<String> HIGH = Set.of(
            "high",
            "hi",
            "alto",
            "hoch",
            "hogt",
            "hog",
            "haut",
            "haute",
            "eleve",
            "hoog",
            "høy",
            "høj",
            "korkea",
            "wysoki",
            "above range");

    private Markers() {}

    /** The side that a cell names, as {@link Flags}; 0 if it is no marker. */
    public static int side(String cell) {
        String key = Words.key(cell);
        return LOW.contains(key)
                ? Flags.LOW
                : HIGH.contains(key) ? Flags.HIGH : key.equals("out of range") ? EITHER : 0;
    }
}
