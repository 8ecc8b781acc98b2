package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Zooming, reading and hiding in a report's charts. */
class ChartsIT extends Browser {
    private static final List<String> OVER_TIME =
            List.of("#wealth", "#drawdown", "#lookbacks figure:last-child .chart");

    /** Opens a study of one asset, and gives the path of its first rule. */
    private List<Map<String, String>> study(int bars, String options) throws IOException {
        panel("p.csv", 1, bars);
        run("run ~/p.csv --paths --out ~/out " + options).ok();
        open("out/report.html");
        List<Map<String, String>> rows = table("out/paths.csv");
        return rows.stream()
                .filter(row -> row.get("rule").equals(rows.get(0).get("rule"))
                        && row.get("window").equals(rows.get(0).get("window")))
                .toList();
    }

    private static List<String> dates(List<Map<String, String>> path) {
        return path.stream().map(row -> row.get("date")).toList();
    }

    private static double growth(List<Map<String, String>> path) {
        return Arrays.stream(column(path, "return")).reduce(1, (wealth, gain) -> wealth * (1 + gain));
    }

    private static double valueOf(String line, List<String> readout) {
        return Double.parseDouble(readout.get(readout.indexOf(line) + 1).replaceAll("[,%]", ""));
    }

    @Test
    void aDragZoomsEveryChartOverTimeUntilItIsReset() throws IOException {
        List<Map<String, String>> path = study(5000, "--rules mom,p-sma --windows rolling:200,expanding:200");
        List<String> dates = dates(path);
        assertThat(find("#zoom-reset").isDisplayed()).isFalse();
        drag("#drawdown", 0, 50);

        List<String> range = List.of(find("#zoom-range").getText().split(" to ", -1));
        int first = dates.indexOf(range.get(0));
        int last = dates.indexOf(range.get(1));
        assertThat(first).isBetween(2200, 2400);
        assertThat(last - first).isBetween(220, 280);
        assertThat(OVER_TIME).allSatisfy(chart -> assertThat(datesOf(chart)).isEqualTo(range));
        // Every bar is drawn, and growth starts again from 1.
        assertThat(browser.executeScript(
                        "return echarts.getInstanceByDom(byId('wealth')).getOption().series[1].data.length"))
                .isEqualTo(last - first + 1L);
        assertThat(valueOf("mom", press("#wealth", Keys.END)))
                .isCloseTo(growth(path.subList(first + 1, last + 1)), within(1e-3));

        find("#window option:last-child").click();
        assertThat(OVER_TIME).allSatisfy(chart -> assertThat(datesOf(chart)).isEqualTo(range));
        find("#zoom-reset").click();
        assertThat(OVER_TIME)
                .allSatisfy(
                        chart -> assertThat(datesOf(chart)).containsExactly(dates.get(0), dates.get(dates.size() - 1)));
        assertThat(find("#zoom-reset").isDisplayed()).isFalse();
    }

    @Test
    void keysZoomAroundTheCursorAndMoveTheRange() throws IOException {
        List<String> dates = dates(study(1000, "--rules mom --windows rolling:200"));
        String end = dates.get(dates.size() - 1);
        assertThat(press("#wealth", Keys.END, "+", "+").get(0)).isEqualTo(end);
        List<String> zoomed = datesOf("#drawdown");
        assertThat(dates.indexOf(zoomed.get(0))).isCloseTo(dates.size() * 3 / 4, within(4));
        assertThat(zoomed.get(1)).isEqualTo(end);

        press("#wealth", Keys.chord(Keys.SHIFT, Keys.LEFT));
        assertThat(dates.indexOf(datesOf("#drawdown").get(1))).isCloseTo(dates.size() * 7 / 8, within(4));
        press("#wealth", "0");
        assertThat(datesOf("#drawdown")).containsExactly(dates.get(0), end);

        // The closest zoom has three dates, and moves over weekends.
        press("#wealth", Keys.HOME, Keys.PAGE_DOWN, "+".repeat(12));
        int first = dates.indexOf(datesOf("#wealth").get(0));
        press("#wealth", Keys.chord(Keys.SHIFT, Keys.LEFT).repeat(7));
        assertThat(datesOf("#wealth")).containsExactly(dates.get(first - 7), dates.get(first - 5));
        press("#wealth", "-".repeat(14));
        assertThat(datesOf("#drawdown")).containsExactly(dates.get(0), end);
    }

    @Test
    void thinnedLinesShareTheirDatesAndKeepTheWorstFall() throws IOException {
        String windows =
                "rolling:50,rolling:60,rolling:70,rolling:80,expanding:50,expanding:60,expanding:70,expanding:80";
        panel("p.csv", 1, 12_000);
        run("run ~/p.csv --cost 0 --out ~/out --windows " + windows).ok();
        open("out/report.html");
        assertThat(find("main").getText()).contains("Charts over time are thinned");
        assertThat(Files.size(folder.resolve("out/report.html"))).isLessThan(3_000_000);

        List<String> names = texts("#legend button");
        for (int x = -300; x < 300; x += 101) {
            pointAt("#drawdown", x).perform();
            assertThat(readout("#drawdown"))
                    .hasSize(1 + 2 * names.size())
                    .containsAll(names)
                    .doesNotContain("–");
        }
        List<?> worst = (List<?>) browser.executeScript(
                "return echarts.getInstanceByDom(byId('drawdown')).getOption().series.slice(1, -1)"
                        + ".map(line => extent(line.data.map(pair => pair[1]))[0] / -100)");
        List<Map<String, String>> summary = table("out/summary.csv").stream()
                .filter(row -> row.get("window").equals("rolling:50"))
                .toList();
        assertThat(worst.stream()
                        .mapToDouble(fall -> ((Number) fall).doubleValue())
                        .toArray())
                .containsExactly(column(summary, "max_drawdown"), within(1e-5));
    }

    @Test
    void aHiddenRuleLeavesEveryChart() throws IOException {
        panel("p.csv", 3, 1700);
        run("run ~/p.csv --rules mom:band=0.01,0.02 --lookbacks 5,10 --select portfolio --windows rolling:100,expanding:100 --out ~/out")
                .ok();
        open("out/report.html");
        String drawn = "return [...document.querySelectorAll('.chart')].map(chart => echarts.getInstanceByDom(chart)"
                + ".getOption().series.reduce((sum, series) => sum + (series.data?.length ?? 0), 0))";
        Object before = browser.executeScript(drawn);
        find("#legend button:last-child").click();

        assertThat(press("#wealth", Keys.END)).contains("mom:band=0.01").doesNotContain("mom:band=0.02");
        for (String chart : List.of("#drawdown", "#by-window", "#spread", "#heat", "#halves")) {
            assertThat(String.join(" ", press(chart, Keys.HOME)) + press(chart, Keys.END))
                    .as(chart)
                    .contains("band=0.01")
                    .doesNotContain("band=0.02");
        }
        assertThat(press(".map .chart", Keys.END).get(0)).startsWith("band=0.01 at 10");
        assertThat(texts(".multiples figcaption")).hasSize(3).allMatch(caption -> caption.startsWith("mom:band=0.01"));
        assertThat(texts("#years th")).endsWith("buy-and-hold", "mom:band=0.01");

        browser.findElements(By.cssSelector("#legend button[aria-pressed=true]"))
                .forEach(WebElement::click);
        assertThat(texts(".multiples figcaption")).isEmpty();
        browser.findElements(By.cssSelector("#legend button")).forEach(WebElement::click);
        assertThat(browser.executeScript(drawn)).isEqualTo(before);
    }

    @Test
    void keysReachTheValuesOfEveryChart() throws IOException {
        List<Map<String, String>> path = study(1700, "--rules mom:band=0.01,0.02 --windows rolling:100,expanding:100");
        assertThat(browser.findElements(By.className("chart"))).hasSize(12).allSatisfy(chart -> {
            assertThat(chart.getDomAttribute("tabindex")).isEqualTo("0");
            assertThat(chart.getAccessibleName()).isNotBlank();
            chart.sendKeys(Keys.RIGHT);
            assertThat(chart.findElement(By.cssSelector(".readout[aria-live=polite]"))
                            .getText())
                    .containsPattern("\\d");
        });
        assertThat(press("#wealth", Keys.HOME, Keys.RIGHT, Keys.RIGHT, Keys.LEFT)
                        .get(0))
                .isEqualTo(dates(path).get(1));
        assertThat(valueOf("mom:band=0.01", press("#wealth", Keys.END))).isCloseTo(growth(path), within(1e-3));
        assertThat(press("#heat", Keys.HOME, Keys.RIGHT, Keys.DOWN).get(0)).startsWith("mom:band=0.02 at 2: ");
        assertThat(press("#heat", Keys.ESCAPE)).isEmpty();
    }

    @Test
    void aDotNamesItsStrategy() throws IOException {
        panel("p.csv", 1, 600);
        run("grid ~/p.csv --rules mom --out ~/out").ok();
        open("out/report.html");
        List<String> best = press("#halves", Keys.HOME);
        assertThat(find("#persistence").getText())
                .contains(
                        "best, " + best.get(0) + ", went from a Sharpe ratio of " + best.get(2) + " to " + best.get(4));
        pointAt("#halves", 0).perform();
        assertThat(readout("#halves").get(0)).matches("mom@\\d+");
    }

    /** The text is that of TimeLinesTest. */
    @Test
    void packedLinesUnpackWithTheirGaps() {
        run("weights mom@3 --html ~/page.html").ok();
        open("page.html");
        assertThat(browser.executeScript("""
                const { dates, lines } = timeLines({ clock: "time", tick: 1000, dates: "A8B8B8B", resolution: 0.5, lines: [" GP-D"] });
                return dates.all.map((time, at) => `${dates.text(time)} ${lines[0][at]}`);
                """))
                .isEqualTo(List.of(
                        "1970-01-01T00:00 NaN",
                        "1970-01-01T00:00:30 1.5",
                        "1970-01-01T00:01 -2",
                        "1970-01-01T00:01:30 29.5"));
    }

    @Test
    void marksAreDrawnAndReadAtTheirDates() throws IOException {
        List<String> dates = dates(study(400, "--rules mom --windows rolling:100"));
        browser.executeScript("""
                const { dates, lines } = timeLines(data.windows[0].wealth);
                const marks = [{ date: arguments[0], name: arguments[1], text: "sold", fill: "#123456", down: true }];
                timeChart(byId("wealth"), { dates, lines: [{ name: "Close", fill: INK, values: lines[0] }], title: "Price", marks });
                """, dates.get(1), HOSTILE);
        assertThat(browser.findElements(By.cssSelector("#wealth path[fill='#123456']")))
                .hasSize(1);
        assertThat(press("#wealth", Keys.HOME)).doesNotContain(HOSTILE);
        assertThat(press("#wealth", Keys.RIGHT)).endsWith(HOSTILE, "sold");
        press("#wealth", Keys.END, "+");
        assertThat(browser.findElements(By.cssSelector("#wealth path[fill='#123456']")))
                .isEmpty();
    }

    @Test
    void thePageOfLagsReadsAsItsTables() throws IOException {
        panel("p.csv", 3, 600);
        run("lags ~/p.csv --lags 20 --strategy mom@4,macd:fast=3:signal=4@8 --out ~/out")
                .ok();
        open("out/report.html", 3);
        List<String> first = press("#lags", Keys.HOME);
        assertThat(valueOf("Autocorrelation", first))
                .isCloseTo(column(table("out/lags.csv"), "autocorrelation")[0], within(5e-5));
        assertThat(valueOf("Top of the band", first))
                .isCloseTo(1.96 * column(table("out/lags.csv"), "standard_error")[0], within(5e-5));
        assertThat(figures("totals", "total")[0])
                .isCloseTo(
                        Arrays.stream(column(table("out/gains.csv"), "gain"), 0, 20)
                                .sum(),
                        within(5e-5));
        find("#legend button:last-child").click();
        assertThat(texts("#gains figcaption")).containsExactly("mom@4");
        fitsAPhone();
    }
}
