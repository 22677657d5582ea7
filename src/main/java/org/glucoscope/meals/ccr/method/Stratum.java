package org.glucoscope.meals.ccr.method;

/** The paper's bands of HbA1c, named for their values. */
public enum Stratum {
    BELOW_5_7,
    FROM_5_7,
    FROM_6_5,
    UNKNOWN;

    public static Stratum of(double hba1cPercent) {
        return Double.isNaN(hba1cPercent)
                ? UNKNOWN
                : hba1cPercent < 5.7 ? BELOW_5_7 : hba1cPercent < 6.5 ? FROM_5_7 : FROM_6_5;
    }
}
