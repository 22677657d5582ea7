package org.glucoscope.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.glucoscope.formats.table.XmlCursor;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.Sheets;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;

class ReportTest extends ServiceTest {
    private static final List<String> CHARTS =
            List.of("agp", "ranges", "daily", "heatmap", "baseline", "density", "episode", "phase-plane", "gains");

    @Test
    void markupInAnIdStaysTextInHtmlAndPdf() throws IOException {
        String subject = subject("<img src=x onerror=alert(1)>&名", Samples.simulated(1, 14));
        Client.Reply html = api.get(subject + "/report");
        assertThat(html.header().apply("Content-Security-Policy")).startsWith("default-src 'none'");
        assertThat(html.text())
                .contains("&lt;img src=x onerror=alert(1)&gt;&amp;名")
                .doesNotContain("<img", "<script", "src=\"", "href=");
        try (PDDocument pdf =
                Loader.loadPDF(api.get(subject + "/report?format=pdf").bytes())) {

            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "<img src=x onerror=alert(1)>&[U+540D]", "Time in ranges", "Glucodensity", "95 % interval");
        }
    }

    @Test
    void oddTracesGiveReasonsAndNeverNaN() throws XMLStreamException {
        Map<String, Trace> traces = Map.of(
                "one",
                Samples.trace(5, 100),
                "flat",
                Samples.trace(5, 900, i -> 100),
                "sparse",
                Samples.trace(240, 60, i -> 80 + i),
                "gaps",
                Samples.trace(5, 60_000, i -> i < 300 || i > 59_700 ? 120 + 60 * Math.sin(i / 9.0) : Double.NaN));
        for (Map.Entry<String, Trace> trace : traces.entrySet()) {
            String subject = subject(trace.getKey(), trace.getValue());
            for (String route : Stream.concat(
                            Stream.of("metrics", "agp", "baseline", "homeostasis", "report"),
                            CHARTS.stream().map(chart -> "charts/" + chart))
                    .toList()) {
                Client.Reply reply = api.get(subject + "/" + route);
                assertThat(reply.status()).as(subject + route).isEqualTo(200);
                assertThat(reply.text()).as(subject + route).doesNotContain("NaN", "Infinity");
                if (route.startsWith("charts")) {
                    assertThat(elements(reply, "text")).isPositive();
                }
            }
            assertThat(api.get(subject + "/report?format=pdf").text()).startsWith("%PDF");
        }
        assertThat(api.get("subjects/one/report").text())
                .contains("The baseline needs 24 h", "at least 120 minutes", "no peak or trough");
    }

    @Test
    void aGapIsDrawnAsAGap() throws XMLStreamException {
        int whole = elements(
                api.get(subject("whole", Samples.trace(5, 200, i -> 100 + i)) + "/charts/baseline"), "polyline");
        assertThat(elements(
                        api.get(subject("broken", Samples.trace(5, 200, i -> i / 20 == 4 ? Double.NaN : 100 + i))
                                + "/charts/baseline"),
                        "polyline"))
                .isEqualTo(whole + 1);
    }

    @Test
    void aFileGetsTheSameReportWithoutBeingStored() {
        Trace trace = Samples.simulated(2, 3);
        assertThat(api.send("analyses/report?timeZone=UTC", Samples.csv(trace)).text())
                .isEqualTo(api.get(subject("a", trace) + "/report").text().replace("a \u00B7 ", ""));
    }

    @Test
    void theSummaryIsOnePageAndOtherSectionsKeepItsWarnings() {
        String subject = subject(
                "a", Samples.trace(5, 2000, i -> i % 400 < 150 ? 400 : i % 400 < 200 ? Double.NaN : 100 + i % 50));
        assertThat(Sheets.of(
                        api.get(subject + "/report?sections=SUMMARY&format=pdf").bytes()))
                .singleElement(InstanceOfAssertFactories.STRING)
                .contains(
                        "Time in ranges",
                        "Ambulatory glucose profile",
                        "Episodes of 15 minutes",
                        "The consensus asks for 14 days")
                .doesNotContain("MAGE");
        assertThat(api.get(subject + "/report?sections=BASELINE,VARIABILITY").text())
                .containsSubsequence("The consensus asks for 14 days", "MAGE", "The baseline is")
                .doesNotContain("Ambulatory");
        assertThat(api.get(subject + "/report?sections=ALL").status()).isEqualTo(400);
    }

    @Test
    void onlyAYesMarksAReportAsSimulated() {
        String subject = subject("a", Samples.trace(5, 100, 110));
        Map.of("true", true, "'Yes'", true, "false", false, "'no'", false, "0", false)
                .forEach((value, marked) -> {
                    api.put(subject, "{'variables':{'simulated':" + value + "}}")
                            .json();
                    assertThat(api.get(subject + "/report").text().contains("Simulated data"))
                            .as(value)
                            .isEqualTo(marked);
                });
    }

    @Test
    void clockTimesWithoutAZoneAreTheDevicesOwnAndInstantsAreInUtc() {
        String instants = Samples.csv(Samples.simulated(1, 1));
        assertThat(api.send("analyses/report", instants.replace("Z,", ",")).text())
                .contains("Times in the device&#39;s own time")
                .doesNotContain("in UTC");
        assertThat(api.send("analyses/report", instants).text()).contains("Times in UTC");
    }

    @Test
    void theSamplesAreFilesThatTheServiceReads() {
        assertThat(api.send(
                                "analyses/report?timeZone=UTC",
                                api.get("samples/person").bytes())
                        .text())
                .contains("<h2>Meals", "breakfast; fibre");
        assertThat(api.send("cohorts/c/import-plans", api.get("samples/cohort").bytes())
                        .json()
                        .get("subjects"))
                .hasSize(30)
                .allMatch(subject -> subject.get("readings").asInt() == 14 * 288
                        && subject.get("meals").asInt() == 42
                        && subject.get("variables").asInt() == 8);
    }

    private static int elements(Client.Reply svg, String name) throws XMLStreamException {
        int count = 0;
        for (XmlCursor xml = new XmlCursor(new ByteArrayInputStream(svg.bytes())); xml.nextElement(); ) {
            count += xml.is(name) ? 1 : 0;
        }
        return count;
    }
}
