package org.glucoscope.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;

/** Tests in the Chromium on the PATH. Screenshots go to target/screenshots. */
@Tag("browser")
abstract class BrowserTest extends ServiceTest {
    private static Playwright playwright;
    private static Browser browser;

    private final List<String> faults = new ArrayList<>();
    protected Page page;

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
        PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    }

    @AfterAll
    static void stopBrowser() {
        playwright.close();
    }

    @BeforeEach
    void openPage() {
        page = browser.newPage(
                new Browser.NewPageOptions().setViewportSize(1100, 900).setTimezoneId("UTC"));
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

    protected void open(String key) {
        page.navigate("http://127.0.0.1:" + port + "/");
        page.fill("#key", key);
    }

    protected void expect(String selector, String text) {
        PlaywrightAssertions.assertThat(page.locator(selector).first()).containsText(text);
    }

    /** Once the view has loaded, axe-core finds nothing serious in it, and it fits a phone. */
    protected void inspect(String name) {
        PlaywrightAssertions.assertThat(page.locator("[aria-busy]")).hasCount(0);
        screenshot(name);
        page.setViewportSize(375, 900);
        // Each label of a chart would take it as long as a whole form.
        assertThat(new AxeBuilder(page)
                        .exclude("svg *")
                        .setLegacyMode(true)
                        .analyze()
                        .getViolations())
                .as(name)
                .filteredOn(rule -> rule.getImpact().matches("serious|critical"))
                .extracting(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml())
                .isEmpty();
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as(name)
                .isEqualTo(375);
        page.setViewportSize(1100, 900);
    }

    protected void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
    }

    protected Path download(String button) {
        return page.waitForDownload(() -> page.click("text=" + button)).path();
    }
}
