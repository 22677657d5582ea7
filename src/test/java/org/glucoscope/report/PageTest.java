package org.glucoscope.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;

/** The page and Swagger UI. */
class PageTest extends BrowserTest {
    private static final Path SAMPLE = Path.of("docs/samples/simulated-14-days.csv");

    @Test
    void aNewcomerIsToldWhereTheKeyIsAndGetsASampleAndAFileByKeyboard() {
        // Listening begins some time after it is asked for, so it is asked for before the page loads.
        page.onFileChooser(chooser -> chooser.setFiles(SAMPLE));
        open("");
        expect("#welcome", "operator.key");
        inspect("welcome");
        page.fill("#key", api.key());
        page.click("text=Show a simulated report");
        expect(".report", "breakfast; fibre");
        inspect("report");
        page.focus("#key");
        IntStream.range(0, 3).forEach(i -> page.keyboard().press("Tab"));
        page.keyboard().press("Space");
        expect("#view", "Report of simulated-14-days.csv");
        assertThat(download("One-page PDF")).binaryContent().startsWith("%PDF".getBytes(UTF_8));
        page.selectOption("#unit", "mmol/L");
        expect(".report", "3.9 to 10.0");
    }

    @Test
    void aResearcherGoesFromNothingThroughAnImportToALaddersAndATrialsReport() {
        open(api.key());
        page.click("nav >> text=Cohorts");
        page.fill("[name=named]", "rye's trial");
        inspect("cohorts");
        page.click("text=Choose its files");
        expect("h1", "Import into");
        page.setInputFiles("#file", new FilePayload[] {
            new FilePayload(
                    "people.zip", "application/zip", api.get("samples/cohort").bytes()),
            new FilePayload(
                    "late.csv", "text/csv", Samples.bytes("time,glucose\n03-04-2021 08:00,100\n03-04-2021 08:05,101"))
        });
        expect(".problem", "day first or month first");
        page.selectOption("[name=dateOrder][aria-invalid]", "DMY");
        expect("#view", "31 subjects, 120,962 readings and 1,260 meals");
        inspect("import");
        assertThat(api.get("subjects").json().get("items")).isEmpty();
        page.click("text=Import 31 subjects");
        expect(".warnings", "time zone assumed");
        inspect("job");
        page.click("text=Open the result");
        page.click("th >> text=Mean mg/dL");
        String sorted = "cohorts/rye's%20trial/metrics?sort=-glucose.mean&limit=1";
        expect("tbody a", api.get(sorted).json().at("/items/0/subject").asString());
        page.click("text=Show as curl");
        expect("pre", "cohorts/rye'\\''s%20trial/metrics?sort=-glucose.mean");
        inspect("cohort");
        runALadder();
        runATrial();
        for (String list : List.of("Studies", "Jobs", "Subjects")) {
            page.click("nav >> text=" + list);
            expect("h1", list);
            inspect(list);
        }
    }

    private void runALadder() {
        page.click("text=Start a study");
        expect("h1", "Start a study");
        inspect("kinds");
        page.click("text=Glucodensity ladder");
        page.check("[name=covariates][value=age]");
        page.click("text=Run the study");
        expect("#status", "outcomes must name at least one");
        page.check("[name=outcomes][value=ogtt_2h]");
        page.fill("[name=repeats]", "1");
        inspect("form");
        page.click("text=Run the study");
        expect(".finding", "ogtt_2h: On held-out subjects");
        expect(".report", "used 30 subjects and left out 1");
        inspect("ladder");
        assertThat(download("Download CSV")).content().startsWith("outcome,rung,terms");
    }

    private void runATrial() {
        page.click("a >> text=rye's trial");
        page.click("text=Start a study");
        page.click("text=Crossover trial");
        page.selectOption("[name=control]", "control");
        page.click("text=Run the study");
        expect(".finding", "half portion had a lower response than control");
        inspect("trial");
        assertThat(download("Download PDF")).binaryContent().startsWith("%PDF".getBytes(UTF_8));
    }

    @Test
    void aSubjectsReadingsAreExcludedOnTheirTraceAndErasureAsksFirst() {
        String subject = subject("<img src=x onerror=alert(1)>", Samples.simulated(1, 4));
        api.put(subject, "{'timeZone':'+05:30'}").json();
        open(api.key());
        page.click("nav >> text=Subjects");
        page.click("text=onerror");
        expect(".report header", "<img src=x");
        page.fill("[name=from]", "2025-03-05");
        expect(".report header", "5 Mar 2025 to 7 Mar 2025");
        inspect("subject");
        page.click(".tabs >> text=Trace");
        page.click("text=Zoom in");
        inspect("trace");
        page.click("text=Exclude what is in view");
        // The middle half of the readings from local midnight to 05:25 two days later.
        expect("dialog", "from 2025-03-05 13:21 to 2025-03-06 16:03");
        page.fill("dialog input", "Lying on it");
        inspect("dialog");
        page.click("text=Exclude them");
        expect(".warnings", "Lying on it");
        assertThat(api.get(subject + "/exclusions").json().at("/items/0/from").asString())
                .isEqualTo("2025-03-05T07:51:15Z");
        page.click("text=Uploads and exclusions");
        expect("h2", "Uploads");
        page.setInputFiles("#file", SAMPLE);
        page.click("text=Store simulated");
        expect("#status", "of its 4,032 readings are new");
        inspect("records");
        page.click("text=Erase subject");
        page.click("dialog >> text=Cancel");
        assertThat(api.get(subject).status()).isEqualTo(200);
        page.click("text=Erase subject");
        page.click("text=Erase for good");
        expect("#view", "There are none yet");
    }

    @Test
    void aDroppedFileThatIsBadShowsTheCause() {
        open(api.key());
        page.dispatchEvent(
                "#drop",
                "drop",
                Map.of(
                        "dataTransfer",
                        page.evaluateHandle(
                                "() => { const files = new DataTransfer(); files.items.add(new File(['time,glucose\\n03-04-2021 08:00,100'], 'a.csv')); return files; }")));
        expect(".problem", "day first or month first");
        page.selectOption("#order", "DMY");
        expect(".report", "3 Apr 2021");
        page.fill("#key", "wrong");
        page.setInputFiles("#file", new FilePayload("b.csv", "text/csv", new byte[1]));
        expect(".problem", "key is unknown");
    }

    @Test
    void theStandaloneReportIsStyledUnderItsOwnPolicy() {
        page.setExtraHTTPHeaders(Map.of("Authorization", "Bearer " + OPERATOR_KEY));
        page.navigate("http://127.0.0.1:" + port + "/api/v1/subjects/demo-001/report?cohort=demo");
        PlaywrightAssertions.assertThat(page.locator("h1")).hasCSS("color", "rgb(18, 63, 115)");
        expect("header", "Simulated data");
    }

    @Test
    void swaggerUiMakesACall() {
        open(OPERATOR_KEY);
        page.click("text=Swagger UI");
        page.click("button.authorize");
        page.fill(".modal-ux input", OPERATOR_KEY);
        page.click(".modal-ux button.authorize");
        page.click(".modal-ux button.btn-done");
        screenshot("swagger");
        expect(".opblock-tag", "Analyses");
        page.click("[data-tag=Metrics]");
        page.click("#operations-Metrics-getAgp .opblock-summary-control");
        page.click("#operations-Metrics-getAgp button.execute");
        expect(".live-responses-table", "minuteOfDay");
    }
}
