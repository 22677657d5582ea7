package org.glucoscope.report;

import java.util.List;
import org.glucoscope.platform.charts.Drawing;

/** What a report says, apart from how it is rendered. Each page starts on a new sheet of the PDF. */
public record Report(String title, String subtitle, List<Page> pages) {
    static final String FOOTER =
            "Made by Glucoscope. It describes sensor readings; discuss any change in treatment with your care team.";

    /** A heading and what stands under it. */
    public record Page(String heading, List<Block> blocks) {}

    /** One piece of a page. */
    public sealed interface Block {}

    /** A paragraph; a caution stands out, and keeps its line breaks. */
    public record Paragraph(String text, boolean caution) implements Block {}

    /** A table whose first row is its header. The first column is words, and the others are values. */
    public record Facts(List<List<String>> rows) implements Block {}

    /** A chart. */
    public record Figure(Drawing drawing) implements Block {}

    /** Two blocks side by side. */
    public record Columns(Block left, Block right) implements Block {}
}
