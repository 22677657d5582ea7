package org.glucoscope.cohorts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;

/**
 * A variable that some of a cohort's members have.
 *
 * @param name Its name.
 * @param members How many have it.
 * @param numeric Whether it is a number for all of those.
 * @param values Its values, if it has no more than 20.
 */
record VariableSummary(
        String name, int members, boolean numeric, @Nullable List<String> values) {
    private static final int MOST_VALUES = 20;

    /** By name. Names that differ only in letter case are one variable, as they are to a study. */
    static List<VariableSummary> of(List<Subject> members) {
        Map<String, List<Object>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        members.forEach(member -> member.variables()
                .values()
                .forEach((name, value) ->
                        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(value)));
        return byName.entrySet().stream()
                .map(variable -> {
                    List<String> values = variable.getValue().stream()
                            .distinct()
                            .limit(MOST_VALUES + 1)
                            .map(Variables::category)
                            .sorted()
                            .toList();
                    return new VariableSummary(
                            variable.getKey(),
                            variable.getValue().size(),
                            variable.getValue().stream().allMatch(Double.class::isInstance),
                            values.size() > MOST_VALUES ? null : values);
                })
                .toList();
    }
}
