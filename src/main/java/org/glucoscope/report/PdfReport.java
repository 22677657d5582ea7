package org.glucoscope.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Shape;

/** Lays a report out on A4. Every block becomes a drawing, and a page that is too tall is scaled down to fit its sheet. */
public final class PdfReport {
    private static final double TEXT = 12.5;
    private static final double LINE = 17;
    private static final double ROW = 19;
    private static final double GAP = 10;
    private static final double HEADER = 66;
    private static final double FOOTER = 16;

    private record PlacedBlock(List<Shape> shapes, double left, double height) {}

    private final PdfCanvas canvas;

    private PdfReport(PdfCanvas canvas) {
        this.canvas = canvas;
    }

    public static byte[] of(Report report) {
        try (PdfCanvas canvas = new PdfCanvas(report.title())) {
            for (int number = 1; number <= report.pages().size(); number++) {
                new PdfReport(canvas).sheet(report, number);
            }
            return canvas.bytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void sheet(Report report, int number) throws IOException {
        Report.Page page = report.pages().get(number - 1);
        canvas.newSheet();
        double subtitleSize = Math.min(TEXT, TEXT * 560 / canvas.width(report.subtitle(), TEXT));
        canvas.draw(
                List.of(
                        label(0, 16, report.title(), 21, Shape.Anchor.START, Colours.DARK, true),
                        label(Drawing.WIDE, 16, report.subtitle(), subtitleSize, Shape.Anchor.END, Colours.INK, false),
                        new Shape.Line(new double[] {0, 26, Drawing.WIDE, 26}, Colours.DARK, 2, false),
                        label(0, 53, page.heading(), 16, Shape.Anchor.START, Colours.DARK, true),
                        label(0, PdfCanvas.HEIGHT + 8, Report.FOOTER, 9.5, Shape.Anchor.START, Colours.MUTED, false),
                        label(
                                Drawing.WIDE,
                                PdfCanvas.HEIGHT + 8,
                                number + " of " + report.pages().size(),
                                9.5,
                                Shape.Anchor.END,
                                Colours.MUTED,
                                false)),
                0,
                0,
                1);
        List<List<PlacedBlock>> rows = new ArrayList<>();
        for (Report.Block block : page.blocks()) {
            rows.add(
                    block instanceof Report.Columns columns
                            ? List.of(
                                    lay(columns.left(), 0, Drawing.HALF - 20),
                                    lay(columns.right(), Drawing.WIDE - Drawing.HALF, Drawing.HALF))
                            : List.of(lay(block, 0, Drawing.WIDE)));
        }
        ToDoubleFunction<List<PlacedBlock>> height =
                row -> GAP + row.stream().mapToDouble(PlacedBlock::height).max().orElseThrow();
        double scale = Math.min(
                1,
                (PdfCanvas.HEIGHT - HEADER - FOOTER)
                        / rows.stream().mapToDouble(height).sum());
        double top = HEADER;
        for (List<PlacedBlock> row : rows) {
            for (PlacedBlock placed : row) {
                canvas.draw(placed.shapes(), Drawing.WIDE * (1 - scale) / 2 + scale * placed.left(), top, scale);
            }
            top += scale * height.applyAsDouble(row);
        }
    }

    private PlacedBlock lay(Report.Block block, double left, double width) throws IOException {
        if (block instanceof Report.Figure figure) {
            return new PlacedBlock(
                    figure.drawing().shapes(), left, figure.drawing().height());
        }
        return block instanceof Report.Facts facts
                ? table(facts.rows(), left, width)
                : paragraph((Report.Paragraph) block, left, width);
    }

    private List<String> wrapped(String text, double width) throws IOException {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : text.split(" ", -1)) {
            String longer = (lines.get(lines.size() - 1) + " " + word).strip();
            if (canvas.width(longer, TEXT) <= width) {
                lines.set(lines.size() - 1, longer);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    private PlacedBlock paragraph(Report.Paragraph paragraph, double left, double width) throws IOException {
        double inset = paragraph.caution() ? 8 : 0;
        List<String> lines = new ArrayList<>();
        for (String part : paragraph.text().split("\n", -1)) {
            lines.addAll(wrapped(part, width - 2 * inset));
        }
        double height = LINE * lines.size() + inset;
        List<Shape> shapes = new ArrayList<>();
        if (paragraph.caution()) {
            shapes.add(new Shape.Area(new double[] {0, 0, width, 0, width, height, 0, height}, "#fff4d6"));
        }
        for (int i = 0; i < lines.size(); i++) {
            shapes.add(label(
                    inset, inset / 2 + TEXT + LINE * i, lines.get(i), TEXT, Shape.Anchor.START, Colours.INK, false));
        }
        return new PlacedBlock(shapes, left, height);
    }

    private static PlacedBlock table(List<List<String>> rows, double left, double width) {
        // A narrow table stands beside a chart, and is spaced to match its height.
        double spacing = width < Drawing.HALF ? 1.5 * ROW : ROW;
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = rows.get(i);
            double baseline = 15 + spacing * i;
            for (int k = 0; k < cells.size(); k++) {
                shapes.add(label(
                        k == 0 ? 0 : width - 130 * (cells.size() - 1 - k),
                        baseline,
                        cells.get(k),
                        TEXT,
                        k == 0 ? Shape.Anchor.START : Shape.Anchor.END,
                        Colours.INK,
                        i == 0));
            }
            double rule = baseline + (spacing - TEXT) / 2 + 2;
            shapes.add(new Shape.Line(
                    new double[] {0, rule, width, rule}, i == 0 ? Colours.MUTED : Colours.RULE, 1, false));
        }
        return new PlacedBlock(shapes, left, spacing * rows.size() + 4);
    }

    private static Shape label(
            double x, double y, String text, double size, Shape.Anchor anchor, String colour, boolean bold) {
        return new Shape.Label(x, y, text, size, anchor, colour, bold, false);
    }
}
