package org.glucoscope.platform.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.springframework.core.io.ClassPathResource;

/** Renders a report as one HTML file with no script and nothing to fetch. */
final class HtmlReport {
    /** The page at / links the same style sheet. */
    private static final String STYLE = readStyle();

    static final String POLICY = "default-src 'none'; style-src 'sha256-"
            + Base64.getEncoder()
                    .encodeToString(HexFormat.of()
                            .parseHex(new Digest()
                                    .add(new ByteArrayInputStream(STYLE.getBytes(UTF_8)))
                                    .hex()))
            + "'; base-uri 'none'; form-action 'none'";

    private HtmlReport() {}

    static String of(Report report) {
        String sections = report.sections().stream()
                .map(section -> (section.oneSheet() ? "<section class=\"sheet\">" : "<section>")
                        + tag("h2", Svg.escape(section.heading()))
                        + section.blocks().stream().map(HtmlReport::of).collect(Collectors.joining()) + "</section>")
                .collect(Collectors.joining("\n"));
        return "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">"
                + tag("title", Svg.escape(report.title())) + tag("style", STYLE)
                + "</head><body><main><article class=\"report\">"
                + tag("header", tag("h1", Svg.escape(report.title())) + tag("p", Svg.escape(report.subtitle())))
                + sections + tag("footer", Svg.escape(report.footer())) + "</article></main></body></html>\n";
    }

    private static String of(Report.Block block) {
        if (block instanceof Report.Paragraph paragraph) {
            String text = Svg.escape(paragraph.text());
            return switch (paragraph.tone()) {
                case PLAIN -> tag("p", text);
                case HEADING -> tag("h3", text);
                case FINDING, CAUTION -> "<p class=\"" + Prose.words(paragraph.tone()) + "\">" + text + "</p>";
            };
        }
        if (block instanceof Report.Facts facts) {
            return table(facts);
        }
        if (block instanceof Report.Figure figure) {
            // On a phone a wide chart scrolls sideways, which a keyboard can do only if it takes the focus.
            return (figure.drawing().width() > Drawing.HALF ? "<figure class=\"wide\" tabindex=\"0\">" : "<figure>")
                    + Svg.of(figure.drawing()) + "</figure>";
        }
        Report.Columns columns = (Report.Columns) block;
        return "<div class=\"columns\">" + of(columns.left()) + of(columns.right()) + "</div>";
    }

    /** On a phone it may scroll sideways, as a wide chart does. */
    private static String table(Report.Facts facts) {
        return "<div class=\"table\" tabindex=\"0\">"
                + tag(
                        "table",
                        tag("thead", row("th", facts.rows().get(0), facts.wordColumns()))
                                + tag(
                                        "tbody",
                                        facts.rows().stream()
                                                .skip(1)
                                                .map(cells -> row("td", cells, facts.wordColumns()))
                                                .collect(Collectors.joining())))
                + "</div>";
    }

    private static String row(String cell, List<String> texts, int wordColumns) {
        return tag(
                "tr",
                IntStream.range(0, texts.size())
                        .mapToObj(i -> "<" + cell + (i < wordColumns ? " class=\"words\">" : ">")
                                + Svg.escape(texts.get(i)) + "</" + cell + ">")
                        .collect(Collectors.joining()));
    }

    private static String tag(String name, String html) {
        return "<" + name + ">" + html + "</" + name + ">";
    }

    private static String readStyle() {
        try {
            // A browser normalises line ends before it takes the digest.
            return new ClassPathResource("static/app/report.css")
                    .getContentAsString(UTF_8)
                    .replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
