package org.glucoscope.cohorts;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.jspecify.annotations.Nullable;

/** Looks variables up across the members of a cohort. */
public final class CohortVariables {
    private static final int MOST_SUGGESTED = 30;

    private CohortVariables() {}

    /** Refuses a name that no member has, which is more likely a slip than missing data. */
    public static void requireKnown(List<Subject> members, Collection<String> names) {
        if (members.isEmpty()) {
            throw Refusal.insufficient("The cohort has no members.");
        }
        for (String name : names) {
            if (members.stream().allMatch(member -> member.variables().get(name) == null)) {
                List<String> known = members.stream()
                        .flatMap(member -> member.variables().values().keySet().stream())
                        .distinct()
                        .sorted(Comparator.comparing((String key) -> key.contains(":"))
                                .thenComparing(key -> key))
                        .limit(MOST_SUGGESTED)
                        .toList();
                throw new Refusal(
                        ProblemCode.UNKNOWN_VARIABLE,
                        "No member of the cohort has the variable " + name + ". They have " + known + ".");
            }
        }
    }

    /** The reason to leave a subject out, if they lack any of the variables. */
    public static Optional<String> missing(Subject subject, Collection<String> names) {
        List<String> lacking = names.stream()
                .filter(name -> subject.variables().get(name) == null)
                .toList();
        return lacking.isEmpty() ? Optional.empty() : Optional.of("No value for " + String.join(", ", lacking) + ".");
    }

    /** Refuses a subject who lacks any of the variables, which leaves them out of a cohort's work. */
    public static void require(Subject subject, Collection<String> names) {
        missing(subject, names).ifPresent(reason -> {
            throw Refusal.insufficient(reason);
        });
    }

    /** Numbers the people whose recordings the subjects are. Without a grouping variable, each is a person of their own. */
    public static int[] groups(List<Subject> subjects, @Nullable String groupBy) {
        return Resampling.groups(groupBy == null ? subjects : values(subjects, groupBy));
    }

    /** The values of subjects who all have the variable. */
    public static List<Object> values(List<Subject> subjects, String name) {
        return subjects.stream()
                .map(subject -> requireNonNull(subject.variables().get(name)))
                .toList();
    }

    public static double[] numbers(List<Subject> subjects, String name) {
        List<Object> values = values(subjects, name);
        if (!values.stream().allMatch(Double.class::isInstance)) {
            throw new Refusal(
                    ProblemCode.UNSUITABLE_VARIABLE, name + " must be a number, but is text for some subjects.");
        }
        return Vectors.of(values, Double.class::cast);
    }
}
