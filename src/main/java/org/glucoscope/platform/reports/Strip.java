package org.glucoscope.platform.reports;

import java.util.ArrayList;
import java.util.List;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.charts.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A slice of a report across the sheet, which no page break divides: a line, a row or a chart.
 *
 * @param keepsNext Whether the next strip has to be on the same sheet, as after a heading.
 * @param header What to repeat if it comes first on a sheet.
 */
record Strip(
        List<Piece> pieces,
        double height,
        boolean keepsNext,
        @Nullable Strip header) {

    /** Shapes, and where their origin lies in the strip. */
    record Piece(List<Shape> shapes, double left, double top) {}

    static Strip of(List<Shape> shapes, double height, boolean keepsNext, @Nullable Strip header) {
        return new Strip(List.of(new Piece(shapes, 0, 0)), height, keepsNext, header);
    }

    /** Two stacks side by side, the second from {@code middle} on. */
    static Strip beside(List<Strip> left, List<Strip> right, double middle) {
        return new Strip(
                Lists.concat(stacked(left, 0), stacked(right, middle)),
                Math.max(heightOf(left), heightOf(right)),
                false,
                null);
    }

    static double heightOf(List<Strip> strips) {
        return strips.stream().mapToDouble(Strip::height).sum();
    }

    Strip withGap(double gap) {
        return new Strip(pieces, height + gap, keepsNext, header);
    }

    private static List<Piece> stacked(List<Strip> strips, double left) {
        List<Piece> pieces = new ArrayList<>();
        double top = 0;
        for (Strip strip : strips) {
            for (Piece piece : strip.pieces) {
                pieces.add(new Piece(piece.shapes, left + piece.left, top + piece.top));
            }
            top += strip.height;
        }
        return pieces;
    }
}
