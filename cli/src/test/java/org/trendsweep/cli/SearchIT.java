package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The report's search, and its fields after Back. */
class SearchIT extends Browser {
    /** Forty names hold a T before those that begin with one. */
    @BeforeEach
    void writeTheReport() throws IOException {
        panel(
                "p.csv",
                Stream.concat(IntStream.range(0, 40).mapToObj(asset -> "AT" + asset), Stream.of("TX", "T", "F"))
                        .toList(),
                300);
        Files.writeString(folder.resolve("GONE.csv"), "date,close\n");
        run("run ~/p.csv ~/GONE.csv --rules mom --windows rolling:60,expanding:60 --out ~/out")
                .ok();
    }

    private void search(String text) {
        find("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    @Test
    void theVeryNameComesFirstAndSkippedAssetsAreFound() {
        open("out/report.html");
        search("t");
        assertThat(cells("assets", "0")).startsWith("T", "TX", "AT0");
        assertThat(find("#skipped").isDisplayed()).isFalse();
        find("#assets th[data-key='3'] button").click();
        assertThat(cells("assets", "0")).startsWith("T", "TX");
        search("F");
        assertThat(cells("assets", "0")).containsExactly("F");

        search("gone");
        assertThat(cells("assets", "0")).isEmpty();
        assertThat(cells("skipped", "0")).containsExactly("GONE");
        assertThat(find("#found").getText()).contains("1 skipped");
    }

    @Test
    void afterBackTheFieldsAgreeWithWhatIsShown() throws IOException {
        Files.writeString(folder.resolve("other.html"), "<!doctype html><title>Other</title>");
        open("out/report.html");
        List<String> rolling = press("#wealth", Keys.END);
        find("#window option:last-child").click();
        List<String> expanding = press("#wealth", Keys.END);
        assertThat(expanding).isNotEqualTo(rolling);
        search("TX");

        browser.executeScript("window.stayed = true");
        open("other.html");
        browser.navigate().back();
        assertThat(browser.executeScript("return window.stayed"))
                .as("the page is loaded anew")
                .isNull();
        assertThat(find("#window").getDomProperty("value")).isEqualTo("expanding:60");
        assertThat(press("#wealth", Keys.END)).isEqualTo(expanding);
        assertThat(find("#search").getDomProperty("value")).isEqualTo("TX");
        assertThat(cells("assets", "0")).containsExactly("TX");
    }
}
