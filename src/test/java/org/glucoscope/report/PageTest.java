package org.glucoscope.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The page and Swagger UI in the Chromium on the PATH. Screenshots go to target/screenshots. */
@Tag("browser")
class PageTest extends ServiceTest {
    private static final Path SAMPLE = Path.of("docs/samples/simulated-14-days.csv");
    private static Playwright playwright;
    private static Browser browser;

    private final List<String> faults = new ArrayList<>();
    private Page page;

    @BeforeAll
    static void startBrowser() {
        Path chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow();
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(List.of("--disable-background-networking", "--disable-quic")));
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    }

    @AfterAll
    static void stopBrowser() {
        playwright.close();
    }

    @BeforeEach
    void openPage() {
        page = browser.newPage(
                new Browser.NewPageOptions().setViewportSize(900, 1180).setTimezoneId("UTC"));
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().matches("(blob:)?http://127.0.0.1:" + port + "/.*|data:.*")) {
                faults.add(request.url());
            }
        });
    }

    @AfterEach
    void nothingWasBlockedThrownOrFetchedFromElsewhere() {
        assertThat(faults).isEmpty();
    }

    @Test
    void aFileChosenByKeyboardGivesItsReportAndPdf() {
        // Listening begins some time after it is asked for, so it is asked for before the page loads.
        page.onFileChooser(chooser -> chooser.setFiles(SAMPLE));
        open(api.key());
        IntStream.range(0, 4).forEach(i -> page.keyboard().press("Tab"));
        PlaywrightAssertions.assertThat(page.locator("#file")).isFocused();
        page.keyboard().press("Space");
        PlaywrightAssertions.assertThat(page.locator(".report")).containsText("Time in ranges");
        screenshot("report");
        assertThat(page.waitForDownload(() -> page.click("text=Download PDF")).path())
                .binaryContent()
                .startsWith("%PDF".getBytes(UTF_8));
        page.selectOption("#unit", "mmol/L");
        PlaywrightAssertions.assertThat(page.locator(".report")).containsText("3.9 to 10.0");
        page.setViewportSize(375, 1300);
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(375);
        screenshot("phone");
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
        PlaywrightAssertions.assertThat(page.locator("#status")).containsText("day first or month first");
        page.selectOption("#order", "DMY");
        PlaywrightAssertions.assertThat(page.locator(".report")).containsText("3 Apr 2021");
        page.fill("#key", "wrong");
        page.setInputFiles("#file", new FilePayload("b.csv", "text/csv", new byte[1]));
        PlaywrightAssertions.assertThat(page.locator("#status")).containsText("key is unknown");
    }

    @Test
    void cohortsSubjectsAndJobsCanBeBrowsed() {
        cohort("study", 2, 1);
        subject("<img src=x onerror=alert(1)>", Samples.simulated(1, 1));
        open(api.key());
        page.click("nav >> text=Cohorts");
        page.click("text=study");
        page.click("text=p2");
        PlaywrightAssertions.assertThat(page.locator(".report header")).containsText("p2");
        page.click("nav >> text=Subjects");
        page.click("text=onerror");
        PlaywrightAssertions.assertThat(page.locator(".report header")).containsText("<img src=x");
        api.upload("cohorts/large/imports?idPrefix=x", Samples.cohort(60, 14)).json();
        page.click("nav >> text=Jobs");
        PlaywrightAssertions.assertThat(page.locator("#view li").first()).containsText("succeeded");
        screenshot("jobs");
    }

    @Test
    void theStandaloneReportIsStyledUnderItsOwnPolicy() {
        page.setExtraHTTPHeaders(Map.of("Authorization", "Bearer " + OPERATOR_KEY));
        page.navigate("http://127.0.0.1:" + port + "/api/v1/subjects/demo-001/report?cohort=demo");
        PlaywrightAssertions.assertThat(page.locator("h1")).hasCSS("color", "rgb(18, 63, 115)");
        PlaywrightAssertions.assertThat(page.locator("header")).containsText("Simulated data");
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
        page.click("[data-tag=Metrics]");
        page.click("#operations-Metrics-getAgp .opblock-summary-control");
        page.click("#operations-Metrics-getAgp button.execute");
        PlaywrightAssertions.assertThat(page.locator(".live-responses-table")).containsText("minuteOfDay");
    }

    private void open(String key) {
        page.navigate("http://127.0.0.1:" + port + "/");
        page.fill("#key", key);
    }

    private void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
    }
}
