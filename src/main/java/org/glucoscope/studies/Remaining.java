package org.glucoscope.studies;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a study's subjects after an erasure.
 *
 * @param members The subjects that it used and still has, as they are now.
 * @param rows Each one's rows. They are read only if asked for.
 * @param erased The variables of the subject who is being erased; null if they are gone already.
 */
public record Remaining<R>(
        List<Subject> members,
        Supplier<Map<Subject, List<R>>> rows,
        @Nullable Variables erased) {
    /** A figure about fewer people tells too much about each. */
    public static final int FEWEST = 3;

    public List<R> allRows() {
        return rows.get().values().stream().flatMap(List::stream).toList();
    }

    /** Whether a group that had {@code before} people has lost some, and is now too small to describe. */
    public static boolean tooFew(long before, long now) {
        return now < before && now < FEWEST;
    }

    /** The same for a group whose members are known only by their variables. Unless it is known who was erased, it has to be empty. */
    public boolean tooFew(Predicate<Variables> belongs) {
        long now = members.stream().map(Subject::variables).filter(belongs).count();
        return erased == null ? now == 0 : now < FEWEST && belongs.test(erased);
    }

    /** The same for those of the members whose rows pass a test. */
    public Remaining<R> among(Predicate<R> test) {
        return new Remaining<>(
                members.stream()
                        .filter(member ->
                                requireNonNull(rows.get().get(member)).stream().anyMatch(test))
                        .toList(),
                rows,
                erased);
    }

    /** Whether a numeric variable is a yes or no, whose value for the erased person is too rare to describe. Gives the other value. */
    public OptionalDouble commonOfTwo(String name) {
        List<Double> values = Stream.concat(members.stream().map(Subject::variables), Stream.ofNullable(erased))
                .map(variables -> variables.number(name))
                .filter(Double::isFinite)
                .distinct()
                .limit(3)
                .toList();
        if (erased == null || values.size() != 2) {
            // One value alone cannot have been fitted, so the erased person had the other.
            return erased == null && values.size() == 1 && members.size() >= FEWEST
                    ? OptionalDouble.of(values.get(0))
                    : OptionalDouble.empty();
        }
        double own = erased.number(name);
        return tooFew(variables -> variables.number(name) == own)
                ? OptionalDouble.of(values.get(values.get(0) == own ? 1 : 0))
                : OptionalDouble.empty();
    }
}
