package org.glucoscope.glucodensity.regression;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;

/** The values of an outcome as numbers; for a binary one, {@code event} is the value that counts as 1. */
record Outcome(double[] values, @Nullable String event) {
    private static final Set<String> AFFIRMATIVE = Set.of("yes", "y", "true", "case", "positive");

    static Outcome of(List<Subject> subjects, String name, Family family) {
        if (family == Family.GAUSSIAN) {
            return new Outcome(CohortVariables.numbers(subjects, name), null);
        }
        List<Object> values = CohortVariables.values(subjects, name);
        List<Object> levels = values.stream()
                .distinct()
                .sorted(Comparator.comparing((Object value) ->
                                AFFIRMATIVE.contains(value.toString().toLowerCase(Locale.ROOT)))
                        .thenComparingDouble(value -> value instanceof Double number ? number : 0)
                        .thenComparing(Object::toString))
                .toList();
        if (levels.size() > 2) {
            throw new Refusal(
                    ProblemCode.UNSUITABLE_VARIABLE,
                    "A binomial outcome must have two values, and " + name + " has " + levels.size() + ".");
        }
        Object event = levels.isEmpty() ? "" : levels.get(levels.size() - 1);
        return new Outcome(Vectors.of(values, value -> value.equals(event) ? 1 : 0), Variables.category(event));
    }

    static boolean isBinary(List<Subject> subjects, String name) {
        return CohortVariables.values(subjects, name).stream().distinct().count() == 2;
    }
}
