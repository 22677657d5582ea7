package org.glucoscope.studies;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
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

    /** The same for a group whose former size is not known, or whose members are known only by their variables. */
    public boolean tooFew(Predicate<Variables> belongs) {
        long now = members.stream().map(Subject::variables).filter(belongs).count();
        return now < FEWEST && (erased == null || now == 0 || belongs.test(erased));
    }
}
