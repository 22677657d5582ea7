package org.glucoscope.platform.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.Lists;
import org.glucoscope.testing.Sheets;
import org.junit.jupiter.api.Test;

class ReportLayoutTest {
    @Test
    void aLongTableBreaksAcrossSheetsWithItsHeaderAndLosesNoRow() {
        List<String> rows = Lists.of(150, i -> "row" + i);
        List<String> sheets =
                Sheets.of(pdf("", new Blocks().table(List.of("Name", "Value"), rows, row -> List.of(row, "1"))));
        assertThat(sheets).hasSize(3).allMatch(sheet -> sheet.contains("Name Value"));
        assertThat(sheets.stream().flatMap(String::lines).filter(line -> line.startsWith("row")))
                .isEqualTo(rows.stream().map(row -> row + " 1").toList());
    }

    @Test
    void longTextKeepsItsSizeAndStaysBetweenTheMargins() throws IOException {
        List<TextPosition> drawn = drawn(pdf(
                "",
                new Blocks()
                        .text("§".repeat(9000))
                        .table(
                                2,
                                List.of("a", "b", "c"),
                                List.of(1),
                                row -> List.of("¶".repeat(300), "¶ ".repeat(300), "12"))));
        List<TextPosition> text = drawn.stream()
                .filter(letter -> letter.getUnicode().matches("[§¶]"))
                .toList();
        assertThat(text)
                .hasSize(9600)
                .allMatch(letter -> letter.getX() >= 37
                        && letter.getEndX() <= 558
                        && letter.getY() <= 804
                        && letter.getXScale() > 7.5);
    }

    @Test
    void aHebrewIdRunsFromTheRightAndLeavesTheDateAfterIt() throws IOException {
        String seen = drawn(pdf(Prose.name("אב(ג) 12") + " · 3 Mar", new Blocks())).stream()
                .map(TextPosition::getUnicode)
                .collect(Collectors.joining());
        assertThat(seen).contains("12 (ג)בא · 3 Mar");
    }

    @Test
    void numbersAreWrittenAsAReaderExpects() {
        assertThat(List.of(
                        Prose.fixed(-0.04, 1),
                        Prose.change(0.04, 1),
                        Prose.change(0.06, 1),
                        Prose.change(-2.5, 0),
                        Prose.pValue(0.0004),
                        Prose.share(0.904),
                        Prose.estimate(new Estimate(-1234.0, null, null)),
                        Prose.list(List.of("a", "b", "c"))))
                .containsExactly("0.0", "0.0", "+0.1", "−3", "<0.001", "90 %", "−1230", "a, b and c");
    }

    private static byte[] pdf(String subtitle, Blocks blocks) {
        return PdfReport.of(
                new Report("Title", subtitle, "Footer", List.of(new Report.Section("Heading", blocks.list()))));
    }

    /** The letters in the order in which they are drawn. */
    private static List<TextPosition> drawn(byte[] pdf) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(document);
        }
        return letters;
    }
}
