package org.glucoscope.platform.charts;

/** Keys with their words, laid out from left to right. */
public final class Legend {
    private static final double CHARACTER_WIDTH = 5.7;

    private final Drawing drawing;
    private final double y;
    private double x;

    Legend(Drawing drawing, double x, double y) {
        this.drawing = drawing;
        this.x = x;
        this.y = y;
    }

    public Legend area(String colour, String words) {
        drawing.box(x + 4, y - 9, 14, 10, colour);
        return note(22, words);
    }

    public Legend line(String colour, boolean dashed, String words) {
        drawing.shapes().add(new Shape.Line(new double[] {x, y - 4, x + 18, y - 4}, colour, 2, dashed));
        return note(22, words);
    }

    public Legend dot(String colour, String words) {
        drawing.shapes().add(new Shape.Dot(x + 4, y - 4, 3, colour));
        return note(12, words);
    }

    public Legend note(String words) {
        return note(0, words);
    }

    private Legend note(double indent, String words) {
        drawing.text(x + indent, y, words, Shape.Anchor.START);
        x += indent + CHARACTER_WIDTH * words.length() + 12;
        return this;
    }
}
