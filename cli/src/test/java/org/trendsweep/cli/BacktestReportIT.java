package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** A backtest's page, and the holdings and trades on a run's. */
class BacktestReportIT extends Browser {
    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(at -> values[values.length - 1 - at])
                .toArray();
    }

    @Test
    void aPanelsPageHasTheFiguresOfItsTables() throws IOException {
        panel("p.csv", List.of("A", "B", HOSTILE), 3000);
        panel("index.csv", List.of(HOSTILE), 2000);
        String name = HOSTILE.replace(' ', '/');
        run("backtest ~/p.csv --strategy sma50,mom@100 --short --cost 5bp --versus ~/index.csv --out ~/out --name "
                        + name + " --title " + name)
                .ok();
        open("out/report.html", 4);
        assertThat(find("h1").getText()).isEqualTo(name);
        assertThat(texts("h2"))
                .containsExactly(
                        "Performance",
                        "Growth of wealth",
                        "Drawdowns",
                        "Rolling Sharpe ratio",
                        "Months and years",
                        "Where the returns came from",
                        "Against outside series",
                        "Robustness",
                        "Today's holdings",
                        "Data and method");
        assertThat(find(".verdict").getText()).contains("You fixed this strategy", "snoop");
        assertThat(figures("drawdowns", "depth")[0])
                .isCloseTo(column(table("out/portfolio.csv"), "max_drawdown")[0], within(5e-4));
        assertThat(Arrays.stream(reversed(figures("months", "total")))
                        .map(points -> points / 100)
                        .toArray())
                .containsExactly(column(table("out/years.csv"), "return"), within(5e-4));
        List<Map<String, String>> variants = table("out/robustness.csv");
        assertThat(figures("variants", "sharpe"))
                .containsExactly(column(variants.subList(1, variants.size()), "sharpe"), within(5e-3));
        assertThat(cells("today", "asset")).containsExactlyInAnyOrder("A", "B", HOSTILE);
        assertThat(Arrays.stream(figures("today", "weight")).sorted().toArray())
                .containsExactly(
                        Arrays.stream(column(table("out/holdings.csv"), "weight"))
                                .sorted()
                                .toArray(),
                        within(5e-4));

        drag("#wealth", -100, 0);
        List<String> range = List.of(find("#zoom-range").getText().split(" to ", -1));
        assertThat(List.of("#drawdown", "#rolling", "#outside .chart"))
                .allSatisfy(chart -> assertThat(datesOf(chart)).isEqualTo(range));
        find("#legend button:last-child").click();
        assertThat(List.of("#wealth", "#drawdown", "#rolling"))
                .allSatisfy(chart ->
                        assertThat(press(chart, Keys.END)).contains(name).doesNotContain("buy-and-hold"));
        assertThat(printed("#months td", "#months th"))
                .filteredOn(sheet -> sheet.contains("#months td"))
                .isNotEmpty()
                .allMatch(sheet -> sheet.contains("#months th"));
        fitsAPhone();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "backtest ~/p.csv --strategy sma50",
                "run ~/p.csv --rules sma50 --select average --trades",
                "run ~/p.csv --rules p-sma --lookbacks 40-60 --windows rolling:100 --trades"
            })
    void oneAssetsTradesAreMarkedOnItsPrice(String command) throws IOException {
        panel("p.csv", 1, 400);
        run(command + " --out ~/out").ok();
        open("out/report.html");
        List<Map<String, String>> trades = table("out/trades.csv");
        assertThat(reversed(figures("trades", "gain")))
                .isNotEmpty()
                .containsExactly(column(trades, "return"), within(5e-4));
        List<String> readout = press("#price", Keys.HOME);
        for (int step = 0; step < 400 && !readout.contains("Enter long"); step++) {
            readout = press("#price", Keys.ARROW_RIGHT);
        }
        assertThat(readout.get(0)).isEqualTo(trades.get(0).get("entry_date"));
        assertThat(figures("today", "flip"))
                .containsExactly(column(table("out/holdings.csv"), "flip_price"), within(1e-3));
        assertThat(texts("h2")).doesNotContain("M² across assets", "Assets", "Against outside series");
        fitsAPhone();
    }

    @Test
    void theListOfAssetsGivesTheTestedDates() throws IOException {
        panel("p.csv", 2, 400);
        run("run ~/p.csv --rules mom --windows rolling:100 --out ~/out").ok();
        open("out/report.html");
        assertThat(cells("assets", "1"))
                .isEqualTo(table("out/summary.csv").stream()
                        .map(row -> row.get("start"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"100|99|98|96|95|91", "100|101|103|104|108|109", "100|90|99|80|95|91"})
    void aFewUndatedBarsMakeAPageToo(String closes) throws IOException {
        Files.writeString(folder.resolve("p.csv"), "close\n" + closes.replace('|', '\n') + "\n");
        run("backtest ~/p.csv --strategy mom@1 --periods-per-year 12 --out ~/out")
                .ok();
        open("out/report.html");
        assertThat(texts("h2")).contains("Today's holdings").doesNotContain("Months and years", "Rolling Sharpe ratio");
        assertThat(datesOf("#wealth")).containsExactly("Row 3", "Row 6");
    }
}
