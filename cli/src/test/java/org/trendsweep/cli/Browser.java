package org.trendsweep.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;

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

    void open(String page) {
        browser.get(folder.resolve(page).toUri().toString());
    }

    /** Opens a page and checks that each of so many charts has a line or a bar in colour. */
    void open(String page, int charts) {
        open(page);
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

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** Presses keys in a chart, and gives the lines of its readout: a heading, then names and values in turn. */
    List<String> press(String chart, CharSequence... keys) {
        find(chart).sendKeys(keys);
        return readout(chart);
    }

    List<String> readout(String chart) {
        return find(chart + " .readout").getText().lines().toList();
    }

    /** The first and last date that a chart over time shows. */
    List<String> datesOf(String chart) {
        return List.of(press(chart, Keys.HOME).get(0), press(chart, Keys.END).get(0));
    }

    /** Moves the pointer to so many pixels right of a chart's middle. */
    Actions pointAt(String chart, int x) {
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", find(chart));
        return new Actions(browser, Duration.ZERO).moveToElement(find(chart), x, 0);
    }

    void drag(String chart, int from, int to) {
        pointAt(chart, from).clickAndHold().moveByOffset(to - from, 0).release().perform();
    }

    /** At a width, the page does not scroll sideways, and no cell or chart's label is cut. */
    void fits(int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        browser.navigate().refresh();
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(width);
        assertThat((List<?>) browser.executeScript("""
                const out = (node) => {
                  const [own, frame] = [node, node.closest(".scroll, .chart, main")].map((one) => one.getBoundingClientRect());
                  return own.width > 0 && (own.left < frame.left - 1 || own.right > frame.right + 1);
                };
                return [...document.querySelectorAll("th, td, svg text")]
                  .filter((node) => out(node) || (node.matches("td") && node.scrollWidth > node.clientWidth + 1))
                  .map((node) => node.textContent);
                """))
                .as("cut at %d pixels", width)
                .isEmpty();
    }

    void fitsAPhone() {
        fits(390);
        browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    /**
     * Prints the page, and tells for each sheet which of up to three selectors have text on it. A PDF's text is hard to read
     * back, so each selector gets a pure colour, and that is looked for.
     */
    List<List<String>> printed(String... selectors) throws IOException {
        List<String> colours = List.of("1 0 0", "0 1 0", "0 0 1");
        for (int at = 0; at < selectors.length; at++) {
            browser.executeScript(
                    "document.styleSheets[0].insertRule(arguments[0])",
                    selectors[at] + " { color: rgb(" + colours.get(at).replace("1", "255") + ") !important }");
        }
        byte[] pdf =
                Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent());
        List<List<String>> sheets = new ArrayList<>();
        Matcher stream =
                Pattern.compile("/FlateDecode\\s+/Length (\\d+)>> stream\n").matcher(new String(pdf, ISO_8859_1));
        while (stream.find()) {
            try (var in = new InflaterInputStream(
                    new ByteArrayInputStream(pdf, stream.end(), Integer.parseInt(stream.group(1))))) {
                String drawing = new String(in.readAllBytes(), ISO_8859_1);
                if (drawing.contains("\nBT\n")) {
                    sheets.add(IntStream.range(0, selectors.length)
                            .filter(at -> drawing.contains(colours.get(at) + " rg"))
                            .mapToObj(at -> selectors[at])
                            .toList());
                }
            }
        }
        return sheets;
    }
}
