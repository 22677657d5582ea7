package org.glucoscope.formats.rows;

import java.util.List;
import java.util.stream.Stream;

/** A kind of file or batch. The names are stored and served, so none is ever renamed. */
public enum Format {
    DEXCOM_CLARITY,
    LIBREVIEW,
    LIBRE_DESKTOP,
    CARELINK,
    IPRO,
    NIGHTSCOUT,
    TIDEPOOL,
    EVERSENSE,
    LINGO,
    XDRIP,
    GLOOKO,
    DIASEND,
    SIBIONICS,
    JUGGLUCO,
    APPLE_HEALTH,
    CGMACROS,
    GENERIC_TABLE,
    MEAL_TABLE,
    ACTIVITY_TABLE,
    JSON_BATCH,
    FHIR,
    NIGHTSCOUT_BATCH;

    /** Whether it was taken value by value, so that there is no file to read again. */
    public boolean isBatch() {
        return this == JSON_BATCH || this == FHIR || this == NIGHTSCOUT_BATCH;
    }

    /** Whether it was recognised by its columns alone, and not as some vendor's. */
    public boolean isPlain() {
        return this == GENERIC_TABLE || this == MEAL_TABLE || this == ACTIVITY_TABLE;
    }

    /** Whether its files have fixed names, so that the folder or archive around them names the subject. */
    public boolean hasFixedNames() {
        return this == GLOOKO || this == XDRIP || this == APPLE_HEALTH;
    }

    /** What a file of several tables counts as: its vendor's, or else by the most telling of them. */
    public static Format ofAll(List<Format> tables) {
        return Stream.concat(
                        tables.stream().filter(format -> !format.isPlain()),
                        Stream.of(GENERIC_TABLE, MEAL_TABLE, ACTIVITY_TABLE).filter(tables::contains))
                .findFirst()
                .orElseThrow();
    }
}
