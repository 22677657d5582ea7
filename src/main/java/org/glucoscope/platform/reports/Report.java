package org.glucoscope.platform.reports;

import java.util.List;
import org.glucoscope.platform.charts.Drawing;

/** What a report says, apart from how it is rendered. */
public record Report(String title, String subtitle, String footer, List<Section> sections) {

    /** A heading and what stands under it. With {@code oneSheet} it has a sheet of the PDF to itself, and shrinks to fit that. */
    public record Section(String heading, List<Block> blocks, boolean oneSheet) {
        public Section(String heading, List<Block> blocks) {
            this(heading, blocks, false);
        }
    }

    /** One piece of a section. */
    public sealed interface Block {}

    /** How much a paragraph stands out. */
    public enum Tone {
        PLAIN,
        FINDING,
        CAUTION,
        HEADING
    }

    /** A paragraph, which keeps its line breaks. */
    public record Paragraph(String text, Tone tone) implements Block {}

    /** A table whose first row is its header. So many columns are words, and the others are values. */
    public record Facts(List<List<String>> rows, int wordColumns) implements Block {}

    /** A chart. */
    public record Figure(Drawing drawing) implements Block {}

    /** Two blocks side by side. */
    public record Columns(Block left, Block right) implements Block {}
}
