package org.glucoscope.platform.charts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** A picture with a title, and a description for those who cannot see it. */
public record Drawing(double width, double height, String title, String description, List<Shape> shapes) {
    /** The width of a chart that spans a page. */
    public static final double WIDE = 760;

    public static final double HALF = 370;

    private static final double TEXT = 11;

    public Drawing(double width, double height, String title, String description) {
        this(width, height, title, description, new ArrayList<>());
        heading(0, 15, title);
    }

    /** Stands in for a chart that the data cannot support. */
    public static Drawing empty(double width, String title, String reason) {
        Drawing drawing = new Drawing(width, 60, title, reason);
        drawing.text(0, 42, reason, Shape.Anchor.START);
        return drawing;
    }

    public void heading(double x, double y, String text) {
        label(x, y, text, 13, Shape.Anchor.START, Colours.INK, true);
    }

    public void text(double x, double y, String text, Shape.Anchor anchor) {
        label(x, y, text, TEXT, anchor, Colours.MUTED, false);
    }

    public void label(double x, double y, String text, double size, Shape.Anchor anchor, String colour, boolean bold) {
        shapes.add(new Shape.Label(x, y, text, size, anchor, colour, bold, false));
    }

    public void box(double x, double y, double boxWidth, double boxHeight, String colour) {
        shapes.add(new Shape.Area(
                new double[] {x, y, x + boxWidth, y, x + boxWidth, y + boxHeight, x, y + boxHeight}, colour));
    }

    public void rule(double x1, double y1, double x2, double y2, String colour) {
        shapes.add(new Shape.Line(new double[] {x1, y1, x2, y2}, colour, 1, false));
    }

    /** A legend along the bottom edge. */
    public Legend legend(double x) {
        return legend(x, height - 5);
    }

    public Legend legend(double x, double y) {
        return new Legend(this, x, y);
    }

    /** A plot that fills the drawing, leaving room for the title, the axes and a legend. */
    public Plot plot(Axis x, Axis y) {
        return panel(0, 1, x, y);
    }

    /** One of several plots side by side. */
    public Plot panel(int index, int count, Axis x, Axis y) {
        return new Plot(
                        this,
                        index * width / count + 54,
                        30,
                        width / count - 54 - (count == 1 ? 22 : 16),
                        height - 30 - (x.label().isEmpty() ? 44 : 58),
                        x,
                        y)
                .withAxes();
    }

    /** A number to so many significant digits, without an exponent. */
    public static String number(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace('-', '\u2212')
                : "\u2013";
    }

    /** A user's text in so many characters at most. */
    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "\u2026";
    }
}
