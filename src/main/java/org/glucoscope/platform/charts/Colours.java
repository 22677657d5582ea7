package org.glucoscope.platform.charts;

import java.util.HexFormat;
import java.util.List;
import org.glucoscope.numerics.Stats;

/** The palette. The five band colours are those of the consensus report. */
public final class Colours {
    public static final String INK = "#1d2733";
    public static final String MUTED = "#566372";
    public static final String RULE = "#dde2e8";
    public static final String PAPER = "#ffffff";
    public static final String DARK = "#123f73";
    public static final String BLUE = "#2f6db5";
    public static final String MID = "#8db4df";
    public static final String LIGHT = "#d3e2f4";
    public static final String ACCENT = "#c2500a";
    public static final String VERY_LOW = "#8c1a1d";
    public static final String LOW = "#d92f2f";
    public static final String IN_RANGE = "#3fa45b";
    public static final String HIGH = "#fbc62f";
    public static final String VERY_HIGH = "#f0862b";

    private static final List<String> SERIES = List.of(INK, ACCENT, BLUE, IN_RANGE, VERY_LOW, MID);

    private Colours() {}

    /** The colour of one of several lines. With {@link #isDashed}, twelve can be told apart. */
    public static String ofSeries(int index) {
        return SERIES.get(index % SERIES.size());
    }

    public static boolean isDashed(int index) {
        return (index + index / SERIES.size()) % 2 == 1;
    }

    /** The colour that lies a share of the way from one to another. */
    public static String mix(String from, String to, double share) {
        int mixed = 0;
        for (int at = 1; at < 7; at += 2) {
            int start = Integer.parseInt(from, at, at + 2, 16);
            mixed = (mixed << 8)
                    | (int) Math.round(
                            start + Stats.clamp(share, 0, 1) * (Integer.parseInt(to, at, at + 2, 16) - start));
        }
        return "#" + HexFormat.of().toHexDigits(mixed, 6);
    }

    /** Blue at -1, white at 0 and orange at 1, which colour-blind readers can tell apart. */
    public static String diverging(double value) {
        return mix(PAPER, value < 0 ? DARK : ACCENT, Math.abs(value));
    }
}
