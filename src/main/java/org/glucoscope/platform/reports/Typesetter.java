package org.glucoscope.platform.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Shape;
import org.jspecify.annotations.Nullable;

/** Sets blocks as strips. */
record Typesetter(PdfCanvas canvas) {
    private static final double TEXT = 12.5;
    private static final double CELL = 11.5;
    private static final double LEADING = 1.36;
    private static final double GAP = 10;
    private static final double INSET = 8;
    private static final double COLUMN_GAP = 12;
    private static final double NARROWEST_WORDS = 110;

    /** For rounding, so that a column holds the text that it was measured by. */
    private static final double SLACK = 0.01;

    Strip heading(String text) {
        return Strip.of(
                List.of(new Shape.Label(0, 24, text, 16, Shape.Anchor.START, Colours.DARK, true, false)),
                34,
                true,
                null);
    }

    /** With a gap below the last. */
    List<Strip> strips(Report.Block block) {
        List<Strip> strips = new ArrayList<>(strips(block, Drawing.WIDE));
        strips.add(strips.remove(strips.size() - 1).withGap(GAP));
        return strips;
    }

    private List<Strip> strips(Report.Block block, double width) {
        if (block instanceof Report.Figure figure) {
            return List.of(Strip.of(figure.drawing().shapes(), figure.drawing().height(), false, null));
        }
        if (block instanceof Report.Columns columns) {
            return List.of(Strip.beside(
                    strips(columns.left(), Drawing.HALF), strips(columns.right(), Drawing.HALF), width - Drawing.HALF));
        }
        return block instanceof Report.Facts facts ? table(facts, width) : paragraph((Report.Paragraph) block, width);
    }

    private List<Strip> paragraph(Report.Paragraph paragraph, double width) {
        boolean heading = paragraph.tone() == Report.Tone.HEADING;
        boolean boxed = paragraph.tone() == Report.Tone.CAUTION || paragraph.tone() == Report.Tone.FINDING;
        double size = paragraph.tone() == Report.Tone.CAUTION
                ? CELL
                : paragraph.tone() == Report.Tone.PLAIN ? TEXT : TEXT + 1;
        double inset = boxed ? INSET : 0;
        List<String> lines = paragraph
                .text()
                .lines()
                .flatMap(part -> wrapped(part, size, width - 2 * inset).stream())
                .toList();
        return Lists.of(lines.size(), i -> {
            double above = i == 0 ? inset / 2 : 0;
            double height = above + LEADING * size + (i == lines.size() - 1 ? inset / 2 : 0);
            List<Shape> shapes = new ArrayList<>();
            if (boxed) {
                // A hair higher than the line, so that neighbours leave no seam.
                shapes.add(new Shape.Area(
                        new double[] {0, 0, width, 0, width, height + 0.5, 0, height + 0.5},
                        paragraph.tone() == Report.Tone.CAUTION ? "#fff4d6" : "#e9f0f9"));
            }
            shapes.add(new Shape.Label(
                    inset, above + size, lines.get(i), size, Shape.Anchor.START, Colours.INK, heading, false));
            return Strip.of(shapes, height, heading || (i == 0 && lines.size() > 1), null);
        });
    }

    private List<Strip> table(Report.Facts facts, double width) {
        double[] widths = columnWidths(facts, width);
        Strip header = row(facts, 0, widths, null);
        return Lists.of(facts.rows().size(), i -> i == 0 ? header : row(facts, i, widths, header));
    }

    private Strip row(Report.Facts facts, int index, double[] widths, @Nullable Strip header) {
        List<Shape> shapes = new ArrayList<>();
        double left = 0;
        int tallest = 1;
        for (int k = 0; k < widths.length; k++) {
            boolean words = k < facts.wordColumns();
            List<String> lines = wrapped(facts.rows().get(index).get(k), CELL, widths[k]);
            for (int line = 0; line < lines.size(); line++) {
                shapes.add(new Shape.Label(
                        words ? left : left + widths[k],
                        2 + CELL + LEADING * CELL * line,
                        lines.get(line),
                        CELL,
                        words ? Shape.Anchor.START : Shape.Anchor.END,
                        Colours.INK,
                        index == 0,
                        false));
            }
            tallest = Math.max(tallest, lines.size());
            left += widths[k] + COLUMN_GAP;
        }
        double height = LEADING * CELL * tallest + 4;
        shapes.add(new Shape.Line(
                new double[] {0, height, left - COLUMN_GAP, height},
                index == 0 ? Colours.MUTED : Colours.RULE,
                1,
                false));
        return Strip.of(shapes, height, index == 0, header);
    }

    /** Words and headers wrap before values do, and room that is left over is shared out. */
    private double[] columnWidths(Report.Facts facts, double width) {
        int count = facts.rows().get(0).size();
        double[] wanted = Vectors.of(count, k -> widest(facts.rows().stream().map(row -> row.get(k))));
        double[] least = Vectors.of(
                count,
                k -> k < facts.wordColumns()
                        ? Math.min(wanted[k], NARROWEST_WORDS)
                        : widest(Stream.concat(
                                Stream.of(facts.rows().get(0).get(k).split(" ", -1)),
                                facts.rows().stream().skip(1).map(row -> row.get(k)))));
        double room = width - COLUMN_GAP * (count - 1);
        double spare = room - Stats.sum(wanted);
        if (spare >= 0) {
            return Vectors.of(count, k -> wanted[k] + spare / count);
        }
        double share = (room - Stats.sum(least)) / (Stats.sum(wanted) - Stats.sum(least));
        return share > 0
                ? Vectors.of(count, k -> least[k] + share * (wanted[k] - least[k]))
                : Vectors.scaled(least, room / Stats.sum(least));
    }

    private double widest(Stream<String> texts) {
        return texts.mapToDouble(text -> canvas.width(text, CELL)).max().orElse(0);
    }

    /** A word that is longer than a line is broken. */
    private List<String> wrapped(String text, double size, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && canvas.width(line + " " + word, size) <= width + SLACK) {
                line += " " + word;
                continue;
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
            line = word;
            for (int end = fitting(line, size, width); end < line.length(); end = fitting(line, size, width)) {
                lines.add(line.substring(0, end));
                line = line.substring(end);
            }
        }
        lines.add(line);
        return lines;
    }

    /** The length of the longest start of a word that fits, which is at least one character. */
    private int fitting(String word, double size, double width) {
        int end = 0;
        double used = 0;
        while (end < word.length()) {
            int next = word.offsetByCodePoints(end, 1);
            used += canvas.width(word.substring(end, next), size);
            if (end > 0 && used > width + SLACK) {
                break;
            }
            end = next;
        }
        return end;
    }
}
