package org.glucoscope.meals.ccr.method;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one subject.
 *
 * @param sensors One trace for each family of sensor, the most frequent readings first.
 */
public record Diary(
        Map<String, Trace> sensors,
        Map<Quantity, Trace> activity,
        List<Meal> meals,
        Zones zones,
        SubjectContext context) {

    /** The same diary with a meal at a time, unless it has one then. */
    public Diary withMealAt(Instant time, @Nullable MealType type) {
        return meals.stream().anyMatch(meal -> meal.time().equals(time))
                ? this
                : new Diary(
                        sensors,
                        activity,
                        Stream.concat(meals.stream(), Stream.of(Meal.of(time, type)))
                                .sorted(Comparator.comparing(Meal::time))
                                .toList(),
                        zones,
                        context);
    }

    /** The same person with one sensor only: the one with the fewest readings. */
    Diary withOneSensor() {
        Map.Entry<String, Trace> last = List.copyOf(sensors.entrySet()).get(sensors.size() - 1);
        return new Diary(Map.ofEntries(last), activity, meals, zones, context);
    }

    Diary withoutContext() {
        return new Diary(sensors, Map.of(), meals, zones, SubjectContext.UNKNOWN);
    }
}
