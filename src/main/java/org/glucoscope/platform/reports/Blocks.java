package org.glucoscope.platform.reports;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.warnings.Warning;

/** Gathers the blocks of a section, in order. What would be empty is left out. */
public final class Blocks {
    private final List<Report.Block> all = new ArrayList<>();

    public static <T> Report.Facts facts(List<String> header, Collection<T> items, Function<T, List<String>> row) {
        return new Report.Facts(
                Stream.concat(Stream.of(header), items.stream().map(row)).toList(), 1);
    }

    public Blocks add(Report.Block block) {
        all.add(block);
        return this;
    }

    public Blocks text(String text) {
        return paragraph(text, Report.Tone.PLAIN);
    }

    public Blocks finding(String text) {
        return paragraph(text, Report.Tone.FINDING);
    }

    public Blocks heading(String text) {
        return paragraph(text, Report.Tone.HEADING);
    }

    public Blocks cautions(List<Warning> warnings) {
        return paragraph(
                warnings.stream()
                        .map(warning -> (warnings.size() > 1 ? "\u2022 " : "")
                                + warning.message().replace('\n', ' '))
                        .collect(Collectors.joining("\n")),
                Report.Tone.CAUTION);
    }

    public Blocks figure(Drawing drawing) {
        return add(new Report.Figure(drawing));
    }

    /** A table of values, with words in its first column. */
    public <T> Blocks table(List<String> header, Collection<T> items, Function<T, List<String>> row) {
        return table(1, header, items, row);
    }

    public <T> Blocks table(int wordColumns, List<String> header, Collection<T> items, Function<T, List<String>> row) {
        return items.isEmpty()
                ? this
                : add(new Report.Facts(facts(header, items, row).rows(), wordColumns));
    }

    public List<Report.Block> list() {
        return List.copyOf(all);
    }

    private Blocks paragraph(String text, Report.Tone tone) {
        return text.isBlank() ? this : add(new Report.Paragraph(text.strip(), tone));
    }
}
