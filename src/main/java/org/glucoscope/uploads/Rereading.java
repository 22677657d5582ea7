package org.glucoscope.uploads;

import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.glucoscope.formats.SubjectData;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * What reading an upload's file again changed in it.
 *
 * @param time When it was read again.
 * @param changed Whether anything that it holds is different. Its warnings can be new even if not.
 * @param readingsBefore How many readings it held.
 * @param readingsAfter How many it holds.
 * @param readingsGone Of those it held, how many it no longer has at that time with that value, under any sensor.
 * @param readingsNew Of those it holds, how many it did not have so.
 * @param meanMgDlBefore The mean of its readings before.
 * @param mealsBefore How many meals it held.
 * @param mealsChanged How many meals are gone or new.
 * @param sensorsBefore The names of its sensors before.
 */
public record Rereading(
        Instant time,
        boolean changed,
        int readingsBefore,
        int readingsAfter,
        int readingsGone,
        int readingsNew,
        @Nullable Double meanMgDlBefore,
        int mealsBefore,
        int mealsChanged,
        List<String> sensorsBefore) {
    static Rereading between(SubjectData before, @Nullable Double meanMgDlBefore, SubjectData after, Instant time) {
        return new Rereading(
                time,
                !before.digest().equals(after.digest()),
                count(before),
                count(after),
                lacking(before, after),
                lacking(after, before),
                meanMgDlBefore,
                before.meals().size(),
                lacking(before.meals(), after.meals()) + lacking(after.meals(), before.meals()),
                List.copyOf(before.sensors().keySet()));
    }

    private static int count(SubjectData upload) {
        return upload.sensors().values().stream().mapToInt(Trace::size).sum();
    }

    /** How many readings of one upload the other does not have. */
    private static int lacking(SubjectData one, SubjectData other) {
        Collection<Trace> others = other.sensors().values();
        return (int) one.sensors().values().stream()
                .mapToLong(trace -> IntStream.range(0, trace.size())
                        .filter(i -> others.stream().noneMatch(held -> {
                            int at = held.nearest(trace.time(i));
                            return held.time(at) == trace.time(i) && held.value(at) == trace.value(i);
                        }))
                        .count())
                .sum();
    }

    private static int lacking(List<Meal> meals, List<Meal> others) {
        Set<Meal> held = new HashSet<>(others);
        return (int) meals.stream().filter(meal -> !held.contains(meal)).count();
    }
}
