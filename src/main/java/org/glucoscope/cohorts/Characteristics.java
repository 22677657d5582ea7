package org.glucoscope.cohorts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;

/**
 * A cohort's variables by group, as in a paper's first table.
 *
 * @param items One for each group and variable, and for a category each of its values. The whole cohort comes first.
 */
record Characteristics(List<Characteristic> items) implements Tabular {
    private static final int MOST_GROUPS = 30;
    private static final int MOST_VARIABLES = 50;

    /**
     * One variable in one group.
     *
     * @param group The group; null for the whole cohort.
     * @param variable The variable.
     * @param category One of its values; null for a number.
     * @param n How many of the group have that value, or any number.
     * @param missing How many of the group lack the variable.
     * @param mean A number's mean.
     * @param sd Its standard deviation.
     * @param median Its median.
     */
    record Characteristic(
            @Nullable String group,
            String variable,
            @Nullable String category,
            int n,
            int missing,
            @Nullable Double mean,
            @Nullable Double sd,
            @Nullable Double median) {}

    static Characteristics of(List<Subject> members, @Nullable String groupBy, List<String> asked) {
        CohortVariables.requireKnown(
                members, Lists.concat(asked, Stream.ofNullable(groupBy).toList()));
        List<String> variables = !asked.isEmpty()
                ? asked
                : members.stream()
                        .flatMap(member -> member.variables().values().keySet().stream())
                        .distinct()
                        .filter(name -> !name.contains(":"))
                        .sorted()
                        .toList();
        Map<String, List<Subject>> groups = members.stream()
                .filter(member -> groupBy != null && member.variables().get(groupBy) != null)
                .collect(Collectors.groupingBy(
                        member -> Variables.category(
                                requireNonNull(member.variables().get(requireNonNull(groupBy)))),
                        TreeMap::new,
                        Collectors.toList()));
        if (groups.size() > MOST_GROUPS || variables.size() > MOST_VARIABLES) {
            throw new Refusal(
                    ProblemCode.UNSUITABLE_VARIABLE,
                    "The table takes " + MOST_GROUPS + " groups and " + MOST_VARIABLES + " variables, and these are "
                            + groups.size() + " and " + variables.size() + ".");
        }
        List<Characteristic> items = new ArrayList<>();
        variables.forEach(variable -> items.addAll(describe(null, members, variable)));
        groups.forEach((group, own) -> variables.forEach(variable -> items.addAll(describe(group, own, variable))));
        return new Characteristics(items);
    }

    @Override
    public void writeTo(Csv csv) {
        csv.records(Characteristic.class, items);
    }

    private static List<Characteristic> describe(@Nullable String group, List<Subject> members, String variable) {
        List<Object> values = members.stream()
                .map(member -> member.variables().get(variable))
                .filter(Objects::nonNull)
                .toList();
        int missing = members.size() - values.size();
        if (values.stream().allMatch(Double.class::isInstance)) {
            double[] numbers = Vectors.of(values, Double.class::cast);
            return List.of(new Characteristic(
                    group,
                    variable,
                    null,
                    numbers.length,
                    missing,
                    Stats.orNull(Stats.mean(numbers)),
                    Stats.orNull(Stats.sd(numbers)),
                    Stats.orNull(Stats.median(numbers))));
        }
        return values.stream()
                .collect(Collectors.groupingBy(Variables::category, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> new Characteristic(
                        group, variable, count.getKey(), count.getValue().intValue(), missing, null, null, null))
                .toList();
    }
}
