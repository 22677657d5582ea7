package org.glucoscope.results;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.Period;

/**
 * How a result was made. The same method, version, parameters and input give the same result.
 *
 * @param method The method's name.
 * @param version Its version, which rises whenever its results change.
 * @param parameters The values that were used, defaults included.
 * @param inputDigest A SHA-256 digest of the data that it ran on.
 */
public record Provenance(String method, int version, Map<String, Object> parameters, String inputDigest) {
    /** {@code parameters} is a record, or a map. */
    public static Provenance of(String method, int version, Object parameters, String inputDigest) {
        return new Provenance(method, version, StoredJson.toMap(parameters), inputDigest);
    }

    /** The same for a result about a selection, with all that decided its readings and its unit. An open end is left out. */
    public Provenance on(SelectedTrace selected) {
        Map<String, Object> period = new TreeMap<>(
                Map.of("from", selected.period().from(), "to", selected.period().to()));
        period.values().removeAll(List.of(Period.EARLIEST, Period.LATEST));
        return with(Map.of(
                "period",
                period,
                "unit",
                selected.unit(),
                "sensors",
                selected.sensors(),
                "zoneChanges",
                selected.zoneChanges(),
                "exclusions",
                selected.exclusions(),
                "skipFirstHours",
                requireNonNullElse(selected.selection().skipFirstHours(), 0.0)));
    }

    /** {@code more} is a record, or a map. */
    public Provenance with(Object more) {
        Map<String, Object> all = new TreeMap<>(parameters);
        all.putAll(StoredJson.toMap(more));
        return new Provenance(method, version, all, inputDigest);
    }

    String digest() {
        return Digest.of(StoredJson.write(this));
    }
}
