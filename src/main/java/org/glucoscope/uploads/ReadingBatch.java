package org.glucoscope.uploads;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Clipping;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/**
 * Readings to append. The batch is taken whole or not at all.
 *
 * @param unit The unit of the values. Default: the one in the query, or else mg/dL.
 * @param sensor A name for the sensor. Default cgm. Give sensors that are worn together different names.
 * @param readings The readings, in any order.
 */
record ReadingBatch(@Nullable GlucoseUnit unit, @Nullable String sensor, List<NewReading> readings) {
    /**
     * One sensor reading.
     *
     * @param time When it was taken, with its offset.
     * @param value Glucose; for a clipped reading, the sensor's limit.
     * @param clipped The side on which glucose was beyond the sensor's range.
     * @param newWearPeriod True on the first reading of a new sensor.
     */
    record NewReading(
            Instant time,
            Double value,
            @Nullable Clipping clipped,
            @Nullable Boolean newWearPeriod) {}

    /** {@code fallbackUnit} is the one in the query string, which a client may well take to apply to the body. */
    Recording recording(@Nullable GlucoseUnit fallbackUnit) {
        GlucoseUnit from = unit != null ? unit : requireNonNullElse(fallbackUnit, GlucoseUnit.MG_DL);
        Channel channel = Channel.glucose(sensor == null ? Channel.UNNAMED : Channel.sensorName(sensor));
        if (Check.present("readings", readings).isEmpty()) {
            throw new Refusal(ProblemCode.NO_READINGS, "The batch holds no readings.");
        }
        BatchBuilder batch = new BatchBuilder(Format.JSON_BATCH);
        for (int i = 0; i < readings.size(); i++) {
            String name = "readings[" + i + "]";
            NewReading reading = Check.present(name, readings.get(i));
            int flags = (reading.clipped() == null ? 0 : reading.clipped().flag())
                    | (Boolean.TRUE.equals(reading.newWearPeriod()) ? Flags.WEAR_START : 0);
            batch.reading(
                    name,
                    channel,
                    Check.present(name + ".time", reading.time()),
                    Check.present(name + ".value", reading.value()),
                    from,
                    flags);
        }
        return batch.build();
    }
}
