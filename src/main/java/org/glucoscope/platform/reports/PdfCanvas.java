package org.glucoscope.platform.reports;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Shape;
import org.jspecify.annotations.Nullable;

/** Draws shapes on A4 sheets, in the coordinates of a drawing. It embeds the font that PDFBox ships, so the host needs none. */
final class PdfCanvas implements AutoCloseable {
    private static final float MARGIN_POINTS = 38;
    private static final float SCALE = (float) ((PDRectangle.A4.getWidth() - 2 * MARGIN_POINTS) / Drawing.WIDE);

    /** The height of a sheet between its margins, in the units of a drawing. */
    static final double HEIGHT = (PDRectangle.A4.getHeight() - 2 * MARGIN_POINTS) / SCALE;

    private final PDDocument document = new PDDocument();
    private final PDType0Font font;
    private final Map<Integer, Float> widths = new HashMap<>();
    private @Nullable PDPageContentStream sheet;

    PdfCanvas(String title) throws IOException {
        try (InputStream file =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            font = PDType0Font.load(document, file);
        }
        document.getDocumentInformation().setTitle(title);
    }

    void newSheet() throws IOException {
        endSheet();
        PDPage page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        sheet = new PDPageContentStream(document, page);
        sheet.transform(new Matrix(SCALE, 0, 0, -SCALE, MARGIN_POINTS, PDRectangle.A4.getHeight() - MARGIN_POINTS));
        sheet.setLineJoinStyle(1);
    }

    void draw(List<Shape> shapes, double left, double top, double scale) throws IOException {
        PDPageContentStream out = requireNonNull(sheet);
        out.saveGraphicsState();
        out.transform(new Matrix((float) scale, 0, 0, (float) scale, (float) left, (float) top));
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Area area) {
                path(out, area.coordinates(), area.colour(), 0, false);
                out.fill();
            } else if (shape instanceof Shape.Line line) {
                path(out, line.coordinates(), line.colour(), line.width(), line.dashed());
                out.stroke();
            } else if (shape instanceof Shape.Dot dot) {
                path(
                        out,
                        Vectors.of(
                                32,
                                i -> i % 2 == 0
                                        ? dot.x() + dot.radius() * Math.cos(Math.PI * i / 16)
                                        : dot.y() + dot.radius() * Math.sin(Math.PI * (i - 1) / 16)),
                        dot.colour(),
                        0,
                        false);
                out.fill();
            } else if (shape instanceof Shape.Label label && !label.text().isEmpty()) {
                text(out, label);
            }
        }
        out.restoreGraphicsState();
    }

    double width(String text, double size) {
        return text.codePoints()
                        .mapToDouble(codePoint -> widths.computeIfAbsent(codePoint, this::measure))
                        .sum()
                * size
                / 1000;
    }

    private float measure(int codePoint) {
        try {
            return font.getStringWidth(drawable(Character.toString(codePoint)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] bytes() throws IOException {
        endSheet();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private void endSheet() throws IOException {
        if (sheet != null) {
            sheet.close();
        }
    }

    private void text(PDPageContentStream out, Shape.Label label) throws IOException {
        float back = (float) (width(label.text(), label.size()) * label.anchor().ordinal() / 2);
        float x = (float) label.x();
        float y = (float) label.y();
        pen(out, label.colour(), label.size() / 26, false);
        out.beginText();
        out.setFont(font, (float) label.size());
        // There is one weight of the font, so bold is drawn with an outline.
        out.setRenderingMode(label.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        out.setTextMatrix(
                label.upright() ? new Matrix(0, -1, -1, 0, x, y + back) : new Matrix(1, 0, 0, -1, x - back, y));
        out.showText(drawable(label.text()));
        out.endText();
    }

    /** A character that the font lacks, or that has no shape, is written as its code point, so that two ids never look the same. */
    private String drawable(String text) throws IOException {
        StringBuilder drawable = new StringBuilder();
        for (int codePoint : text.codePoints().toArray()) {
            boolean known = VisualOrder.isIsolate(codePoint)
                    || (Character.getType(codePoint) != Character.FORMAT
                            && font.getCmapLookup().getGlyphId(codePoint) != 0);
            drawable.append(known ? Character.toString(codePoint) : String.format(Locale.ROOT, "[U+%04X]", codePoint));
        }
        return VisualOrder.of(drawable.toString());
    }

    private static void path(PDPageContentStream out, double[] coordinates, String colour, double width, boolean dashed)
            throws IOException {
        pen(out, colour, width, dashed);
        out.moveTo((float) coordinates[0], (float) coordinates[1]);
        for (int i = 2; i < coordinates.length; i += 2) {
            out.lineTo((float) coordinates[i], (float) coordinates[i + 1]);
        }
    }

    private static void pen(PDPageContentStream out, String colour, double width, boolean dashed) throws IOException {
        // PDFBox's own colour methods load Java's native colour management, which a slim runtime lacks.
        String rgb = IntStream.of(1, 3, 5)
                .mapToObj(at -> String.valueOf(Math.round(Integer.parseInt(colour, at, at + 2, 16) / 0.255) / 1000.0))
                .collect(Collectors.joining(" "));
        raw(out, rgb + " rg " + rgb + " RG\n");
        out.setLineWidth((float) width);
        out.setLineDashPattern(dashed ? new float[] {5, 3} : new float[0], 0);
    }

    @SuppressWarnings("deprecation")
    private static void raw(PDPageContentStream out, String operators) throws IOException {
        out.appendRawCommands(operators);
    }
}
