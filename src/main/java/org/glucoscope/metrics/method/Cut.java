package org.glucoscope.metrics.method;

import java.util.stream.Stream;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Trace;

/** A threshold in both units. The consensus rounds it in each, and a reading is judged in the unit that it was recorded in. */
public record Cut(double mgDl, double mmolL) {
    public static final Cut VERY_LOW = new Cut(54, 3.0);
    public static final Cut PREGNANCY_LOW = new Cut(63, 3.5);
    public static final Cut LOW = new Cut(70, 3.9);
    public static final Cut TIGHT_HIGH = new Cut(140, 7.8);
    public static final Cut HIGH = new Cut(180, 10.0);
    public static final Cut VERY_HIGH = new Cut(250, 13.9);

    /** A client's threshold, which is a consensus one if it has that value in the client's unit. */
    public static Cut of(double value, GlucoseUnit unit) {
        return Stream.of(VERY_LOW, PREGNANCY_LOW, LOW, TIGHT_HIGH, HIGH, VERY_HIGH)
                .filter(cut -> cut.in(unit) == value)
                .findFirst()
                .orElseGet(() -> new Cut(unit.toMgDl(value), GlucoseUnit.MMOL_L.fromMgDl(unit.toMgDl(value))));
    }

    public double in(GlucoseUnit unit) {
        return unit == GlucoseUnit.MG_DL ? mgDl : mmolL;
    }

    public boolean isAbove(double readingMgDl, boolean recordedInMmol) {
        return readingMgDl < level(recordedInMmol) - 0.5 / Trace.SCALE;
    }

    public boolean isBelow(double readingMgDl, boolean recordedInMmol) {
        return readingMgDl > level(recordedInMmol) + 0.5 / Trace.SCALE;
    }

    private double level(boolean inMmol) {
        return inMmol ? GlucoseUnit.MMOL_L.toMgDl(mmolL) : mgDl;
    }
}
