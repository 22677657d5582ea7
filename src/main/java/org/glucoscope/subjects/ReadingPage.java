package org.glucoscope.subjects;

import java.time.Instant;
import java.util.List;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.trace.Clipping;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A page of readings, in time order and then by sensor.
 *
 * @param unit The unit of the values.
 * @param items The readings.
 * @param next The cursor of the next page; null on the last. As CSV it is in the Link header.
 */
public record ReadingPage(
        GlucoseUnit unit, List<Reading> items, @Nullable String next) implements Tabular {
    /**
     * One sensor reading.
     *
     * @param time When it was taken.
     * @param value Glucose.
     * @param sensor The sensor that took it.
     * @param clipped Present if glucose was beyond the sensor's range, so that the value is its limit.
     * @param newWearPeriod Present on the first reading after a declared sensor change.
     * @param preliminary Present if its sender may still replace it.
     */
    @OmittedIfNull
    public record Reading(
            Instant time,
            double value,
            String sensor,
            @Nullable Clipping clipped,
            @Nullable Boolean newWearPeriod,
            @Nullable Boolean preliminary) {
        static Reading of(Trace trace, int index, String sensor, GlucoseUnit unit) {
            return new Reading(
                    trace.instant(index),
                    Math.rint(unit.fromMgDl(trace.value(index)) * 1e8) / 1e8,
                    sensor,
                    Clipping.of(trace.flags(index)),
                    trace.has(index, Flags.WEAR_START) ? true : null,
                    trace.has(index, Flags.PRELIMINARY) ? true : null);
        }
    }

    @Override
    public void writeTo(Csv csv) {
        csv.row("time", "glucose (" + unit + ")", "sensor", "clipped", "newWearPeriod");
        writeRowsTo(csv);
    }

    void writeRowsTo(Csv csv) {
        items.forEach(item -> csv.row(item.time(), item.value(), item.sensor(), item.clipped(), item.newWearPeriod()));
    }
}
