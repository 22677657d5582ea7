package org.glucoscope.formats.rows;

/** What a row holds when it is no sensor reading. */
public enum RowKind {
    SCAN,
    FINGERSTICK,
    CALIBRATION,
    ALERT,
    STATUS_CODE,
    MEAL,
    ACTIVITY,
    CLOCK_CHANGE,
    METADATA,
    OTHER,
    /** An entry that its owner deleted. */
    DELETED,
    /** A value in mmol/L among mg/dL. */
    OTHER_UNIT,
    /** A value that was filled in, and not measured. */
    INTERPOLATED
}
