package org.glucoscope.testing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Shape;

/** Reads values off a drawing with one plot, by the numbers on its y axis, as a person would. */
public record Charts(Drawing drawing) {
    public List<String> words() {
        return shapes(Shape.Label.class).map(Shape.Label::text).toList();
    }

    /** The heights along all lines of a colour, but for the legend's. */
    public double[] lines(String colour) {
        return heights(shapes(Shape.Line.class)
                .filter(line -> line.colour().equals(colour))
                .map(Shape.Line::coordinates));
    }

    public double[] areas(String colour) {
        return heights(shapes(Shape.Area.class)
                .filter(area -> area.colour().equals(colour))
                .map(Shape.Area::coordinates));
    }

    public double[] dots(String colour) {
        return heights(shapes(Shape.Dot.class)
                .filter(dot -> dot.colour().equals(colour))
                .map(dot -> new double[] {dot.x(), dot.y()}));
    }

    public <T extends Shape> Stream<T> shapes(Class<T> kind) {
        return drawing.shapes().stream().filter(kind::isInstance).map(kind::cast);
    }

    private double[] heights(Stream<double[]> marks) {
        List<Shape.Label> ticks = shapes(Shape.Label.class)
                .filter(label ->
                        label.anchor() == Shape.Anchor.END && label.text().matches("\u2212?[\\d.]+"))
                .toList();
        Shape.Label first = ticks.get(0);
        Shape.Label last = ticks.get(ticks.size() - 1);
        double perPixel = (number(last) - number(first)) / (last.y() - first.y());
        return marks.filter(mark -> mark[1] < drawing.height() - 20)
                .flatMapToDouble(mark -> IntStream.range(0, mark.length / 2).mapToDouble(i -> mark[2 * i + 1] + 4))
                .map(y -> Math.rint(1e6 * (number(first) + perPixel * (y - first.y()))) / 1e6 + 0.0)
                .toArray();
    }

    private static double number(Shape.Label tick) {
        return Double.parseDouble(tick.text().replace('\u2212', '-'));
    }
}
