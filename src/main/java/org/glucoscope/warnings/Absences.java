package org.glucoscope.warnings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the reasons for the values that a result lacks. */
public final class Absences {
    private final List<Absence> all = new ArrayList<>();

    /** The value, or null with the reason noted if it is NaN. */
    public @Nullable Double orAbsent(String field, double value, String reason) {
        if (Double.isFinite(value)) {
            return value;
        }
        add(field, reason);
        return null;
    }

    public void add(String field, String reason) {
        all.add(new Absence(field, reason));
    }

    public List<Absence> list() {
        return List.copyOf(all);
    }
}
