package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

/** Each kind of page shows the figures of its tables. */
class ReportIT extends Browser {
    private void summaryEquals(String file) throws IOException {
        Map<String, Double> rounding = Map.of(
                "sharpe",
                5e-3,
                "p_value",
                1e-3,
                "m2",
                5e-4,
                "cagr",
                5e-4,
                "max_drawdown",
                5e-4,
                "mean",
                5e-6,
                "stdev",
                5e-5,
                "skewness",
                5e-3,
                "min",
                5e-5,
                "trades",
                0.0);
        List<Map<String, String>> rows = table(file);
        assertThat(figures("costs", "turnover")).containsExactly(column(rows, "turnover"), within(5e-2));
        rounding.forEach((key, step) ->
                assertThat(figures("summary", key)).as(key).containsExactly(column(rows, key), within(step)));
        browser.findElement(By.cssSelector("#summary th[data-key=sharpe] button"))
                .click();
        assertThat(Arrays.stream(figures("summary", "sharpe")).boxed().toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        browser.findElement(By.cssSelector("#summary th[data-key=sharpe] button"))
                .click();
        assertThat(figures("summary", "sharpe")).isSorted();
    }

    @Test
    void oneAsset() throws IOException {
        panel("p.csv", List.of(HOSTILE), 5000);
        run("run ~/p.csv --snoop --out ~/out").ok();
        open("out/report.html", 5 + 3 * 6);
        assertThat(browser.findElement(By.tagName("h1")).getText()).isEqualTo("Trend rules on " + HOSTILE);
        summaryEquals("out/summary.csv");
        assertThat(figures("snoop", "spa_p")).containsExactly(column(table("out/snoop.csv"), "spa_p"), within(5e-4));
        browser.findElement(By.cssSelector("#window option:last-child")).click();
        assertThat(figures("horizons", "median"))
                .containsExactly(
                        column(
                                table("out/horizons.csv").stream()
                                        .filter(row -> row.get("window").startsWith("expanding"))
                                        .sorted(Comparator.comparing(row -> Integer.valueOf(row.get("years"))))
                                        .toList(),
                                "median"),
                        within(5e-4));
        fitsAPhone();
    }

    @Test
    void aPanel() throws IOException {
        panel(
                "p.csv",
                Stream.concat(Stream.of(HOSTILE), IntStream.range(0, 40).mapToObj(asset -> "A" + asset))
                        .toList(),
                600);
        Files.writeString(folder.resolve("<b>empty.csv"), "date,close\n");
        run("run ~/p.csv ~/<b>empty.csv --out ~/out").ok();
        open("out/report.html", 6 + 6);
        summaryEquals("out/portfolio.csv");
        assertThat(cells("skipped", "0")).containsExactly("<b>empty");
        browser.findElement(By.id("search")).sendKeys("ONERROR");
        assertThat(cells("assets", "0")).containsExactly(HOSTILE);
        assertThat(figures("assets", "7")[0])
                .isCloseTo(
                        Arrays.stream(column(table("out/summary.csv"), "m2"))
                                .limit(12)
                                .max()
                                .orElseThrow(),
                        within(5e-4));
    }

    /** Whichever rises faster leads: one asset in the first half, and the other in the second. */
    @Test
    void aRankedPortfolioShowsWhatItHeld() throws IOException {
        StringBuilder text = new StringBuilder("date,early," + HOSTILE + "\n");
        for (int month = 0; month < 100; month++) {
            text.append(LocalDate.of(2000, 1, 1).plusMonths(month) + ","
                    + (100 + 8 * Math.min(month, 60) + month % 2 * 0.1) + "," + (100 + month) + "\n");
        }
        Files.writeString(folder.resolve("p.csv"), text);
        run("run ~/p.csv --rules mom@1,mom@2 --hold-top 1 --relative --select average --out ~/out")
                .ok();
        open("out/report.html");
        summaryEquals("out/portfolio.csv");
        assertThat(browser.findElement(By.tagName("header")).getText())
                .contains("ranked portfolio", "survivorship bias. That matters most in a ranking");
        assertThat(browser.findElement(By.id("holdings")).getText()).contains("early", HOSTILE);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(browser.executeScript("return echarts.getInstanceByDom(byId('holdings')).getOption().yAxis[0].data"))
                .isEqualTo(List.of("early", HOSTILE));
        // For each asset: its months, the first of them, and its share of the capital in percent.
        String held = "const cells = echarts.getInstanceByDom(byId('holdings')).getOption().series[0].data;"
                + "return [0, 1].map(asset => cells.filter(cell => cell[1] == asset))"
                + ".map(own => [own.length, data.windows[0].holdings.starts[own[0][0]], own[0][2]]).join(' ')";
        assertThat(browser.executeScript(held)).isEqualTo("59,2000-04-01,100 38,2005-03-01,100");
        browser.findElement(By.cssSelector("#holdings-rule option:last-child")).click();
        // Two months still see some of the early rise for one month longer.
        assertThat(browser.executeScript(held)).isEqualTo("60,2000-04-01,100 37,2005-04-01,100");

        find("#legend button:last-child").click();
        assertThat(browser.executeScript(held)).isEqualTo("59,2000-04-01,100 38,2005-03-01,100");
        drag("#holdings", 300, 400);
        assertThat(press("#holdings", Keys.HOME))
                .containsExactly(HOSTILE + " from " + datesOf("#wealth").get(0) + ": 100%");
        fitsAPhone();
    }

    @Test
    void aPortfolioThatChooses() throws IOException {
        panel("p.csv", 5, 900);
        Files.writeString(folder.resolve("info.csv"), "asset,group\nA0,a\nA1,a\nA2," + HOSTILE + "\n");
        run("run ~/p.csv --rules mom --cost 0 --target-vol 20% --select portfolio --asset-info ~/info.csv --snoop --out ~/out")
                .ok();
        open("out/report.html", 6 + 2);
        summaryEquals("out/portfolio.csv");
        assertThat(figures("snoop", "spa_p"))
                .containsExactly(column(table("out/portfolio_snoop.csv"), "spa_p"), within(5e-4));
        browser.findElement(By.cssSelector("#window option:last-child")).click();
        assertThat(cells("groups", "0")).containsExactly(HOSTILE, "a");
        assertThat(figures("groups", "4")).containsExactly(column(expanding("out/groups.csv"), "sharpe"), within(5e-3));
        assertThat(cells("years", "0")).containsExactly("2003", "2002", "2001");
        assertThat(figures("years", "3")[1])
                .isCloseTo(
                        expanding("out/portfolio_paths.csv").stream()
                                        .filter(row -> row.get("date").startsWith("2002"))
                                        .mapToDouble(row -> 1 + Double.parseDouble(row.get("return")))
                                        .reduce(1, (a, b) -> a * b)
                                - 1,
                        within(5e-4));
        assertThat((Double) browser.executeScript("return data.heat.cells[3][2]"))
                .isCloseTo(column(table("out/portfolio_grid.csv"), "sharpe")[3], within(1e-6));
    }

    @Test
    void aSweepHasAMapWithItsBestCellAndTheNeighbours() throws IOException {
        panel("p.csv", List.of(HOSTILE), 1500);
        String sweep = " ~/p.csv --rules p-sma:band=0..0.05/0.005 --lookbacks 5-100/5 --out ~/";
        run("grid" + sweep + "grid").ok();
        open("grid/report.html", 3);
        Map<String, String> best =
                Collections.max(table("grid/grid.csv"), Comparator.comparing(row -> Double.valueOf(row.get("sharpe"))));
        assertThat(cells("best", "rule").get(0)).isEqualTo(best.get("rule"));
        mapShows(best);
        assertThat(browser.findElement(By.id("persistence")).getText()).contains("rank correlation");
        fitsAPhone();

        run("run" + sweep + "run --windows rolling:500").ok();
        open("run/report.html");
        mapShows(best);
    }

    @Test
    void aScoreThatRoundsToZeroHasNoSign() throws IOException {
        panel("p.csv", 1, 300);
        run("grid ~/p.csv --out ~/out").ok();
        open("out/report.html");
        Object legend = browser.executeScript("""
                const node = document.body.appendChild(document.createElement("div"));
                node.style.height = "200px";
                cellChart(node, { cells: [[0, 0, -0.004]], lookbacks: [1], left: 9, yAxis: { type: "category" } });
                return node.textContent;
                """);
        assertThat(legend).asString().contains("0.00").doesNotContain("-0.00");
    }

    private void mapShows(Map<String, String> best) throws IOException {
        double band = Double.parseDouble(best.get("rule").replace("p-sma:band=", ""));
        int lookback = Integer.parseInt(best.get("lookback"));
        List<Map<String, String>> near = table("grid/grid.csv").stream()
                .filter(row -> Math.abs(Double.parseDouble(row.get("rule").replace("p-sma:band=", "")) - band) < 0.006)
                .filter(row -> Math.abs(Integer.parseInt(row.get("lookback")) - lookback) <= 5)
                .toList();
        assertThat(browser.findElements(By.cssSelector(".neighbours td")).stream()
                        .mapToDouble(cell -> Double.parseDouble(cell.getText()))
                        .toArray())
                .containsExactly(column(near, "sharpe"), within(5e-4));
        assertThat(Double.parseDouble(browser.findElement(By.cssSelector(".neighbours td.best"))
                        .getText()))
                .isCloseTo(Double.parseDouble(best.get("sharpe")), within(5e-4));

        // The scale's top colour belongs to the best cell, so the frame must lie on a cell of that colour.
        Rectangle frame = browser.findElement(By.cssSelector(".map svg path[stroke='#e4002b']"))
                .getRect();
        assertThat(browser.findElements(By.cssSelector(".map svg path[fill^='rgb(253,231,3']")))
                .map(WebElement::getRect)
                .anyMatch(cell -> Math.abs(cell.x - frame.x) <= 3 && Math.abs(cell.y - frame.y) <= 3);
    }

    private List<Map<String, String>> expanding(String file) throws IOException {
        return table(file).stream()
                .filter(row -> row.get("window").startsWith("expanding"))
                .toList();
    }

    @Test
    void pagesOfWeights() throws IOException {
        run("weights trend:m=5@45 macd:fast=12:signal=9@26 --html ~/weights.html")
                .ok();
        open("weights.html", 1);
        assertThat(press("#weights", Keys.END)).contains("trend:m=5@45", "0.00%", "macd:fast=12:signal=9@26");
        fitsAPhone();
        panel("p.csv", 1, 500);
        Files.writeString(
                folder.resolve("trace.csv"),
                run("trace ~/p.csv --strategy trend:m=2@6 --position score").ok());
        run("uncover ~/trace.csv --lags 9 --html ~/uncover.html").ok();
        open("uncover.html", 1);
        assertThat(browser.findElement(By.id("legend")).getText()).contains("estimated", "trend:m=2@6");
        assertThat(run("weights mom@1 --html ~/p.csv").err()).contains("was not written by trendsweep");
    }
}
