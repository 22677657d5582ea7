package org.glucoscope.subjects;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/** A subject's named values, each a {@code Double} or a category. */
public record Variables(SortedMap<String, Object> values) {
    public static final Variables NONE = new Variables(new TreeMap<>());

    private static final int MOST = 10_000;

    /** Checks a client's values. A null is a missing value, and true and false are 1 and 0. */
    public static Variables of(Map<String, ? extends @Nullable Object> given) {
        if (given.size() > MOST) {
            throw Refusal.tooLarge("A subject may have at most " + MOST + " variables.");
        }
        SortedMap<String, Object> values = new TreeMap<>();
        given.forEach((name, value) -> {
            if (Check.text("A variable's name", name, 220).isBlank()) {
                throw Refusal.invalid("A variable needs a name.");
            }
            if (value instanceof String category) {
                values.put(name, Check.text("A category", category, 200));
            } else if (value instanceof Boolean truth) {
                values.put(name, truth ? 1.0 : 0.0);
            } else if (value instanceof Number number && Math.abs(number.doubleValue()) < 1e100) {
                values.put(name, number.doubleValue());
            } else if (value != null) {
                throw Refusal.invalid("The variable " + name + " must be a number below 1e100, or text.");
            }
        });
        return new Variables(values);
    }

    /** A variable's name from a request, in the field of the given name. */
    public static String name(String field, @Nullable String given) {
        return Check.text(field, Check.present(field, given), 220);
    }

    public static List<String> names(String field, @Nullable List<String> given) {
        return Check.distinct(field, given, 50).stream()
                .map(name -> name(field, name))
                .toList();
    }

    /** The value of a name as written or, failing that, in another letter case. */
    public @Nullable Object get(String name) {
        Object exact = values.get(name);
        return exact != null
                ? exact
                : values.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
    }

    /** A numeric variable, or NaN. */
    public double number(String name) {
        return get(name) instanceof Double value ? value : Double.NaN;
    }

    /** Whether the variable simulated says yes, as true, 1 or a word. */
    public boolean isSimulated() {
        Object value = get("simulated");
        return value != null && category(value).strip().matches("(?i)1|y|yes|true");
    }

    /** HbA1c in percent, or NaN. A value above 20 can only be in mmol/mol, and is converted by the IFCC-NGSP master equation. */
    public double hba1cPercent() {
        double value = number("hba1c");
        return value > 20 ? 0.09148 * value + 2.152 : value;
    }

    /** A newer value replaces one whose name differs only by case, and keeps that name. */
    public Variables with(Map<String, Object> newer) {
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.keySet().stream()
                .filter(name -> !newer.containsKey(name))
                .forEach(name -> spellings.putIfAbsent(name, name));
        Map<String, Object> merged = new TreeMap<>(values);
        newer.forEach((name, value) ->
                merged.put(values.containsKey(name) ? name : requireNonNullElse(spellings.remove(name), name), value));
        return of(merged);
    }

    /** A value as the name of a category, in which 1.0 is "1". */
    public static String category(Object value) {
        return value instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : value.toString();
    }
}
