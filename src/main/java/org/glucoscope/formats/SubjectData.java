package org.glucoscope.formats;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glucoscope.digests.Digest;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;

/** The readings, activity and meals that one file or batch brings. */
public record SubjectData(SortedMap<Channel, Trace> channels, List<Meal> meals) {

    public SortedMap<String, Trace> sensors() {
        SortedMap<String, Trace> sensors = new TreeMap<>();
        channels.forEach((channel, trace) -> {
            if (channel.isGlucose()) {
                sensors.put(channel.sensor(), trace);
            }
        });
        return sensors;
    }

    /** The same for two uploads exactly when they hold the same readings and meals. */
    public String digest() {
        Digest digest = new Digest();
        channels.forEach((channel, trace) ->
                trace.addTo(digest.add(channel.quantity().name()).add(channel.sensor())));
        for (Meal meal : meals) {
            digest.add(Arrays.asList(
                            meal.time(),
                            meal.type(),
                            meal.carbsGrams(),
                            meal.proteinGrams(),
                            meal.fatGrams(),
                            meal.fibreGrams(),
                            meal.photoTime(),
                            meal.note())
                    .toString());
            if (meal.treatment() != null) {
                digest.add(meal.treatment());
            }
        }
        return digest.hex();
    }
}
