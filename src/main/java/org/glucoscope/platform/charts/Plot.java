package org.glucoscope.platform.charts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Shape.Anchor;
import org.glucoscope.platform.charts.Shape.Dot;
import org.glucoscope.trace.Span;

/** A rectangle of a drawing in which marks are placed by their values. A NaN is a gap, and nothing is drawn across one. */
public record Plot(Drawing drawing, double left, double top, double width, double height, Axis xAxis, Axis yAxis) {
    public double x(double value) {
        return left + width * xAxis.share(value);
    }

    public double y(double value) {
        return top + height * (1 - yAxis.share(value));
    }

    public Plot withAxes() {
        xAxis.ticks().forEach((value, text) -> {
            drawing.rule(x(value), top, x(value), top + height, Colours.RULE);
            drawing.text(x(value), top + height + 15, text, Anchor.MIDDLE);
        });
        yAxis.ticks().forEach((value, text) -> {
            drawing.rule(left, y(value), left + width, y(value), Colours.RULE);
            drawing.text(left - 5, y(value) + 4, text, Anchor.END);
        });
        drawing.rule(left, top + height, left + width, top + height, Colours.MUTED);
        drawing.text(left + width / 2, top + height + 31, xAxis.label(), Anchor.MIDDLE);
        drawing.shapes()
                .add(new Shape.Label(
                        left - 42, top + height / 2, yAxis.label(), 11, Anchor.MIDDLE, Colours.MUTED, false, true));
        return this;
    }

    public void line(double[] xs, double[] ys, String colour, double thickness) {
        line(xs, ys, colour, thickness, false);
    }

    public void line(double[] xs, double[] ys, String colour, double thickness, boolean dashed) {
        for (Span run : runs(ys)) {
            double[] points = thinned(coordinates(xs, ys, run));
            boolean speck = run.size() == 1
                    || (run.size() < 50
                            && Math.abs(x(xs[run.last()]) - x(xs[run.from()])) < 0.3
                            && Math.abs(y(ys[run.last()]) - y(ys[run.from()])) < 0.3);
            drawing.shapes()
                    .add(
                            speck
                                    ? new Dot(points[0], points[1], thickness, colour)
                                    : new Shape.Line(points, colour, thickness, dashed));
        }
    }

    /** The area between two curves. */
    public void band(double[] xs, double[] lows, double[] highs, String colour) {
        band(xs, lows, highs, yAxis.low(), yAxis.high(), colour);
    }

    /** The part of that area which lies between two values. */
    public void band(double[] xs, double[] lows, double[] highs, double from, double to, String colour) {
        for (Span run : runs(Vectors.of(xs.length, i -> lows[i] + highs[i]))) {
            double[] back = coordinates(xs, lows, run);
            double[] whole = Vectors.concat(
                    coordinates(xs, highs, run), Vectors.of(back.length, i -> back[back.length - 2 - i + 2 * (i % 2)]));
            double[] part = clipped(clipped(whole, y(from), -1), y(to), 1);
            if (part.length > 0) {
                drawing.shapes().add(new Shape.Area(part, colour));
            }
        }
    }

    public void area(double[] xs, double[] ys, String colour) {
        drawing.shapes().add(new Shape.Area(coordinates(xs, ys, new Span(0, xs.length)), colour));
    }

    /** Of dots on one pixel, the first stands for all. */
    public void dots(double[] xs, double[] ys, String colour, double radius) {
        Set<Long> taken = new HashSet<>();
        for (int i = 0; i < xs.length; i++) {
            if (Double.isFinite(xs[i] + ys[i]) && taken.add((Math.round(x(xs[i])) << 32) + Math.round(y(ys[i])))) {
                drawing.shapes().add(new Dot(x(xs[i]), y(ys[i]), radius, colour));
            }
        }
    }

    /** A rectangle between two values on each axis, a hair larger so that neighbours leave no seam. */
    public void cell(double x1, double x2, double y1, double y2, String colour) {
        drawing.box(x(x1), y(y2), x(x2) - x(x1) + 0.4, y(y1) - y(y2) + 0.4, colour);
    }

    public void segment(double x1, double y1, double x2, double y2, String colour, double thickness, boolean dashed) {
        drawing.shapes().add(new Shape.Line(new double[] {x(x1), y(y1), x(x2), y(y2)}, colour, thickness, dashed));
    }

    public void horizontal(double value, String colour, boolean dashed) {
        segment(xAxis.low(), value, xAxis.high(), value, colour, 1.2, dashed);
    }

    /** The line on which both axes are equal. They must have the same range. */
    public void diagonal() {
        segment(xAxis.low(), xAxis.low(), xAxis.high(), xAxis.high(), Colours.MUTED, 1, true);
    }

    private double[] coordinates(double[] xs, double[] ys, Span run) {
        return Vectors.of(2 * run.size(), i -> i % 2 == 0 ? x(xs[run.from() + i / 2]) : y(ys[run.from() + i / 2]));
    }

    /** Of a long line, keeps the highest and lowest point in each half pixel, so that no extreme is lost. */
    private double[] thinned(double[] points) {
        if (points.length < 8 * width) {
            return points;
        }
        DoubleStream.Builder kept = DoubleStream.builder();
        for (int from = 0; from < points.length; ) {
            int highest = from;
            int lowest = from;
            int to = from;
            for (; to < points.length && Math.abs(points[to] - points[from]) < 0.5; to += 2) {
                highest = points[to + 1] < points[highest + 1] ? to : highest;
                lowest = points[to + 1] > points[lowest + 1] ? to : lowest;
            }
            IntStream.of(highest, lowest)
                    .sorted()
                    .distinct()
                    .forEach(at -> kept.add(points[at]).add(points[at + 1]));
            from = to;
        }
        return kept.build().toArray();
    }

    private static List<Span> runs(double[] values) {
        List<Span> runs = new ArrayList<>();
        for (int i = 0, from = 0; i <= values.length; i++) {
            if (i == values.length || Double.isNaN(values[i])) {
                if (i > from) {
                    runs.add(new Span(from, i));
                }
                from = i + 1;
            }
        }
        return runs;
    }

    /** The part of a polygon below a line on the page (side 1) or above it (side -1). */
    private static double[] clipped(double[] polygon, double line, int side) {
        DoubleStream.Builder kept = DoubleStream.builder();
        for (int at = 0; at < polygon.length; at += 2) {
            int next = (at + 2) % polygon.length;
            double here = side * (polygon[at + 1] - line);
            double there = side * (polygon[next + 1] - line);
            if (here >= 0) {
                kept.add(polygon[at]).add(polygon[at + 1]);
            }
            if (here * there < 0) {
                kept.add(polygon[at] + here / (here - there) * (polygon[next] - polygon[at]))
                        .add(line);
            }
        }
        return kept.build().toArray();
    }
}
