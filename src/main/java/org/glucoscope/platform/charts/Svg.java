package org.glucoscope.platform.charts;

import java.util.Locale;
import org.springframework.web.util.HtmlUtils;

/** Writes a drawing as SVG. It uses no script, style sheet or outside resource, so it passes any content security policy. */
public final class Svg {
    public static final String TYPE = "image/svg+xml";

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Drawing drawing) {
        Svg svg = new Svg();
        svg.out.append(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %1$.0f %2$.0f\" width=\"%1$.0f\" height=\"%2$.0f\" role=\"img\""
                        + " font-family=\"Liberation Sans,Arial,Helvetica,sans-serif\" stroke-linejoin=\"round\"><title>%3$s</title><desc>%4$s</desc>"
                        + "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>",
                drawing.width(),
                drawing.height(),
                escape(drawing.title()),
                escape(drawing.description())));
        drawing.shapes().forEach(svg::write);
        return svg.out.append("</svg>").toString();
    }

    /** Makes text safe between tags and inside quoted attributes, in both XML and HTML. */
    public static String escape(String text) {
        return HtmlUtils.htmlEscape(text, "UTF-8");
    }

    private void write(Shape shape) {
        if (shape instanceof Shape.Area area) {
            points("polygon", area.coordinates())
                    .append(" fill=\"")
                    .append(area.colour())
                    .append("\"/>");
        } else if (shape instanceof Shape.Line line) {
            points("polyline", line.coordinates())
                    .append(" fill=\"none\" stroke=\"")
                    .append(line.colour())
                    .append("\" stroke-width=\"")
                    .append(line.width())
                    .append(line.dashed() ? "\" stroke-dasharray=\"5 3\"/>" : "\"/>");
        } else if (shape instanceof Shape.Dot dot) {
            out.append("<circle cx=\"")
                    .append(tenths(dot.x()))
                    .append("\" cy=\"")
                    .append(tenths(dot.y()))
                    .append("\" r=\"")
                    .append(dot.radius())
                    .append("\" fill=\"")
                    .append(dot.colour())
                    .append("\"/>");
        } else if (shape instanceof Shape.Label label && !label.text().isEmpty()) {
            out.append("<text transform=\"translate(")
                    .append(tenths(label.x()))
                    .append(' ')
                    .append(tenths(label.y()))
                    .append(label.upright() ? ") rotate(-90)" : ")")
                    .append("\" font-size=\"")
                    .append(label.size())
                    .append("\" text-anchor=\"")
                    .append(label.anchor().name().toLowerCase(Locale.ROOT))
                    .append("\" fill=\"")
                    .append(label.colour())
                    .append(label.bold() ? "\" font-weight=\"bold\">" : "\">")
                    .append(escape(label.text()))
                    .append("</text>");
        }
    }

    private StringBuilder points(String element, double[] coordinates) {
        out.append('<').append(element).append(" points=\"");
        for (double coordinate : coordinates) {
            out.append(tenths(coordinate)).append(' ');
        }
        out.setCharAt(out.length() - 1, '"');
        return out;
    }

    private static double tenths(double value) {
        return Math.rint(10 * value) / 10;
    }
}
