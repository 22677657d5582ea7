package org.glucoscope.nightscout;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.glucoscope.digests.Digest;

/**
 * A sensor reading in Nightscout's form.
 *
 * @param id A digest of its time and sensor.
 * @param type Always sgv.
 * @param sgv Glucose in whole mg/dL.
 * @param date Its time in epoch milliseconds.
 * @param dateString The same in UTC.
 * @param device The sensor's name here.
 */
record NightscoutEntry(
        @JsonProperty("_id") String id, String type, long sgv, long date, Instant dateString, String device) {
    static NightscoutEntry of(Instant time, double mgDl, String sensor) {
        return new NightscoutEntry(
                Digest.of(time + " " + sensor).substring(0, 24),
                "sgv",
                Math.round(mgDl),
                time.toEpochMilli(),
                time,
                sensor);
    }
}
