package org.glucoscope.platform.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Shape;

/** Lays a report out on A4. Sections run on across sheets, and a table repeats its header on each. */
public final class PdfReport {
    private static final double TOP = 30;
    private static final double ROOM = PdfCanvas.HEIGHT - TOP - 8;

    private PdfReport() {}

    public static byte[] of(Report report) {
        try (PdfCanvas canvas = new PdfCanvas(report.title())) {
            List<List<Strip>> sheets = sheets(report, new Typesetter(canvas));
            for (int i = 0; i < sheets.size(); i++) {
                canvas.newSheet();
                canvas.draw(frame(report, canvas, i + 1 + " of " + sheets.size()), 0, 0, 1);
                draw(canvas, sheets.get(i));
            }
            return canvas.bytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<List<Strip>> sheets(Report report, Typesetter typesetter) {
        List<List<Strip>> sheets = new ArrayList<>();
        List<Strip> running = new ArrayList<>();
        for (Report.Section section : report.sections()) {
            List<Strip> strips = Stream.concat(
                            Stream.of(typesetter.heading(section.heading())),
                            section.blocks().stream().flatMap(block -> typesetter.strips(block).stream()))
                    .toList();
            if (section.oneSheet()) {
                sheets.addAll(broken(running));
                running.clear();
                sheets.add(strips);
            } else {
                running.addAll(strips);
            }
        }
        sheets.addAll(broken(running));
        return sheets;
    }

    private static List<List<Strip>> broken(List<Strip> strips) {
        List<List<Strip>> sheets = new ArrayList<>();
        double used = ROOM;
        for (int from = 0, to = 1; to <= strips.size(); to++) {
            if (to == strips.size() || !strips.get(to - 1).keepsNext()) {
                List<Strip> together = strips.subList(from, to);
                if (used + Strip.heightOf(together) > ROOM) {
                    sheets.add(new ArrayList<>(
                            Stream.ofNullable(together.get(0).header()).toList()));
                }
                List<Strip> sheet = sheets.get(sheets.size() - 1);
                sheet.addAll(together);
                used = Strip.heightOf(sheet);
                from = to;
            }
        }
        return sheets;
    }

    /** What is too tall for its sheet is scaled down. */
    private static void draw(PdfCanvas canvas, List<Strip> strips) throws IOException {
        double scale = Math.min(1, ROOM / Strip.heightOf(strips));
        double top = TOP;
        for (Strip strip : strips) {
            for (Strip.Piece piece : strip.pieces()) {
                canvas.draw(
                        piece.shapes(),
                        Drawing.WIDE * (1 - scale) / 2 + scale * piece.left(),
                        top + scale * piece.top(),
                        scale);
            }
            top += scale * strip.height();
        }
    }

    private static List<Shape> frame(Report report, PdfCanvas canvas, String number) {
        double beside = Drawing.WIDE - canvas.width(report.title(), 21) - 20;
        double size = 12.5 * Math.min(1, beside / canvas.width(report.subtitle(), 12.5));
        double foot = PdfCanvas.HEIGHT + 12;
        return List.of(
                new Shape.Label(0, 12, report.title(), 21, Shape.Anchor.START, Colours.DARK, true, false),
                new Shape.Label(Drawing.WIDE, 12, report.subtitle(), size, Shape.Anchor.END, Colours.INK, false, false),
                new Shape.Line(new double[] {0, 22, Drawing.WIDE, 22}, Colours.DARK, 2, false),
                new Shape.Label(0, foot, report.footer(), 9.5, Shape.Anchor.START, Colours.MUTED, false, false),
                new Shape.Label(Drawing.WIDE, foot, number, 9.5, Shape.Anchor.END, Colours.MUTED, false, false));
    }
}
