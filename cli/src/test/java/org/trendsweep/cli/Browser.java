package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Opens pages in headless Chromium. A test fails if a page logs a warning or asks the network for anything. */
@Tag("slow")
abstract class Browser extends Commands {
    static final String HOSTILE = "</script><img src=x onerror=alert(1)>";

    ChromeDriver browser;

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(directory -> Arrays.stream(names).map(name -> new File(directory, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeEach
    void startTheBrowser() {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        needs(chromium.isPresent() && driver.isPresent(), "chromium and chromedriver are not on the PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1200,900");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
    }

    @AfterEach
    void nothingWentWrongOrOut() {
        if (browser == null) {
            return;
        }
        try {
            assertThat(browser.manage().logs().get("browser").getAll())
                    .noneMatch(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
            assertThat(browser.manage().logs().get("performance").getAll().stream()
                            .map(entry -> JsonParser.parseString(entry.getMessage())
                                    .getAsJsonObject()
                                    .getAsJsonObject("message"))
                            .filter(event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
                            .map(event -> event.getAsJsonObject("params")
                                    .getAsJsonObject("request")
                                    .get("url")
                                    .getAsString()))
                    .isNotEmpty()
                    .allMatch(url -> url.matches("file:.*\\.html|data:.*|chrome:.*"));
        } finally {
            browser.quit();
        }
    }

    /** Opens a page and checks that each of so many charts has a line or a bar in colour. */
    void open(String page, int charts) {
        browser.get(folder.resolve(page).toUri().toString());
        assertThat(
                        (List<?>)
                                browser.executeScript(
                                        "return [...document.querySelectorAll('.chart')].map(chart => [...chart.querySelectorAll('svg path')].some(path => /#0072b2|#e69f00|#009e73|#cc79a7|#d55e00|#56b4e9|rgb\\(253,231,3\\d\\)/.test(path.outerHTML) && path.getBBox().width > 0))"))
                .hasSize(charts)
                .allMatch(Boolean.TRUE::equals);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    }

    List<String> cells(String table, String key) {
        return browser.findElements(By.cssSelector("#" + table + " tr:not(.hold) td[data-key='" + key + "']")).stream()
                .map(WebElement::getText)
                .toList();
    }

    double[] figures(String table, String key) {
        return cells(table, key).stream()
                .mapToDouble(text -> text.endsWith("%")
                        ? Double.parseDouble(text.replace("%", "")) / 100
                        : Double.parseDouble(text.replaceAll("[,<]", "")))
                .toArray();
    }

    void fitsAPhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        browser.navigate().refresh();
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(375);
        browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
}
