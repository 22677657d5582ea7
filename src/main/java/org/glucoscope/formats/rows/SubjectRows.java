package org.glucoscope.formats.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glucoscope.trace.Meal;
import org.glucoscope.warnings.Warning;

/** All that a file says about one subject, as written. */
public final class SubjectRows {
    /** A meal whose times are still stamps; {@code photoStamp} is INVALID where there is none. An item is one food of a meal. */
    public record RawMeal(long stamp, long photoStamp, Meal meal, boolean isItem, int line) {}

    private final Map<RawSeries.Kind, RawSeries> series = new LinkedHashMap<>();
    private final List<RawMeal> meals = new ArrayList<>();
    private final Ledger ledger = new Ledger();
    private final List<Warning> warnings = new ArrayList<>(0);

    RawSeries series(RawSeries.Kind kind) {
        return series.computeIfAbsent(kind, RawSeries::new);
    }

    public Collection<RawSeries> series() {
        return series.values();
    }

    public List<RawMeal> meals() {
        return meals;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Those that concern this subject alone. */
    public List<Warning> warnings() {
        return warnings;
    }
}
