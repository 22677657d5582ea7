package org.glucoscope.formats.rows;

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
    FHIR
}
