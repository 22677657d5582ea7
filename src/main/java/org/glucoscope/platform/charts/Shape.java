package org.glucoscope.platform.charts;

/** What a drawing is made of. Coordinates are pixels, with y downwards; colours are #rrggbb. */
public sealed interface Shape {
    /** Which part of a text stands at its position. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** A filled polygon; the coordinates alternate between x and y. */
    record Area(double[] coordinates, String colour) implements Shape {}

    record Line(double[] coordinates, String colour, double width, boolean dashed) implements Shape {}

    record Dot(double x, double y, double radius, String colour) implements Shape {}

    /** Text on a baseline; {@code upright} turns it to read from the bottom up. */
    record Label(
            double x, double y, String text, double size, Anchor anchor, String colour, boolean bold, boolean upright)
            implements Shape {}
}
