package org.glucoscope.trace;

import java.util.Arrays;
import java.util.Locale;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/** A unit of glucose concentration, and the one place that converts between them. */
public enum GlucoseUnit {
    MG_DL("mg/dL", 1),
    MMOL_L("mmol/L", 18.016);

    private final String label;
    private final double mgDlPerUnit;

    GlucoseUnit(String label, double mgDlPerUnit) {
        this.label = label;
        this.mgDlPerUnit = mgDlPerUnit;
    }

    /** Takes the label in any case, with or without its slash. */
    public static GlucoseUnit parse(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replaceAll("[ /_]", "")) {
            case "mgdl" -> MG_DL;
            case "mmoll", "mmol" -> MMOL_L;
            default -> throw Refusal.invalid("A unit must be mg/dL or mmol/L.");
        };
    }

    public double toMgDl(double value) {
        return value * mgDlPerUnit;
    }

    public double fromMgDl(double mgDl) {
        return mgDl / mgDlPerUnit;
    }

    public double fromMmolL(double mmolL) {
        return fromMgDl(MMOL_L.toMgDl(mmolL));
    }

    public double[] fromMgDl(double[] mgDl) {
        return Arrays.stream(mgDl).map(this::fromMgDl).toArray();
    }

    /** The converted value, or null for the NaN that stands for an absent value inside methods. */
    public @Nullable Double fromMgDlOrNull(double mgDl) {
        return Double.isFinite(mgDl) ? fromMgDl(mgDl) : null;
    }

    /** A value in this unit at the precision of a meter: whole mg/dL, tenths of mmol/L. */
    public String format(double value) {
        return String.format(Locale.ROOT, this == MG_DL ? "%.0f" : "%.1f", value);
    }

    @Override
    public String toString() {
        return label;
    }
}
