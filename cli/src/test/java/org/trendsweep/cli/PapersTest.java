package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.sweep.Strategy;

/** The figures that the manual sets beside the papers'. They need market data that cannot ship with the project. */
class PapersTest extends Commands {
    private static final Path DATA = Path.of("../../shared/data");
    private static final String PERIOD = " --from 1860-01 --to 2009-12 --out ~/out";

    @BeforeEach
    void needsTheData() {
        needs(Files.isDirectory(DATA), "the market data is not here");
    }

    private static List<Map<String, String>> rolling(List<Map<String, String>> rows, boolean wanted) {
        return rows.stream()
                .filter(row -> row.get("window").startsWith("rolling") == wanted)
                .toList();
    }

    @Test
    void zakamulinsTable3() throws IOException {
        run("run " + DATA + "/sp500_monthly.csv" + PERIOD).ok();
        List<Map<String, String>> rolling = rolling(table("out/summary.csv"), true);
        assertThat(column(rolling, "hold_sharpe")[0]).isCloseTo(0.363, within(5e-4));
        assertThat(column(rolling, "sharpe"))
                .containsExactly(new double[] {0.519, 0.577, 0.537, 0.545, 0.482, 0.424}, within(5e-4));
        assertThat(column(rolling(table("out/summary.csv"), false), "sharpe"))
                .containsExactly(new double[] {0.514, 0.551, 0.490, 0.463, 0.529, 0.449}, within(5e-4));
        assertThat(column(rolling, "min"))
                .containsExactly(new double[] {-0.2351, -0.2154, -0.2351, -0.2351, -0.2351, -0.2351}, within(5e-5));
        assertThat(column(rolling, "max"))
                .containsExactly(new double[] {0.4266, 0.1609, 0.1609, 0.1609, 0.1346, 0.1346}, within(5e-5));
        assertThat(column(table("out/horizons.csv"), "blocks")).containsOnly(28, 14);
    }

    @Test
    void zakamulinsTable2() throws IOException {
        run("run " + DATA + "/sp500_monthly.csv --windows rolling:240" + PERIOD).ok();
        assertThat(column(table("out/lookbacks.csv"), "count")).containsOnly(1561);
        assertThat(column(table("out/lookbacks.csv"), "mean"))
                .containsExactly(new double[] {6.09, 7.49, 8.77, 10.75, 6.80, 10.56}, within(5e-3));
    }

    /** Faber (2010) is quoted with 13.94% and 18.38% for this rotation. */
    @Test
    void theTopThreeOfTenIndustries() throws IOException {
        run("run " + DATA
                        + "/french_10_industries.csv --rules mom@12 --hold-top 3 --relative --cost 0 --select average --from 1928 --to 2009 --out ~/out")
                .ok();
        assertThat(column(table("out/portfolio.csv"), "cagr")).containsExactly(new double[] {0.1368}, within(5e-5));
        assertThat(column(table("out/portfolio.csv"), "volatility"))
                .containsExactly(new double[] {0.1846}, within(5e-5));
    }

    /** The wealth is that of counting shares, bought and sold at the opens. */
    @Test
    void googlesCrossoverAtTheOpen() throws IOException {
        Files.writeString(
                folder.resolve("trace.csv"),
                run("trace " + DATA + "/goog_ohlc_daily.csv --strategy dcm:ma=sma:s=9@29 --execute open")
                        .ok());

        assertThat(Arrays.stream(column(table("trace.csv"), "strategy_return"))
                        .reduce(1, (wealth, bar) -> wealth * (1 + bar)))
                .isCloseTo(8.036065, within(5e-7));
    }

    @Test
    void theDowsBestRule() throws IOException {
        run("grid " + DATA
                        + "/djia_daily.csv --rules p-sma --lookbacks 4 --from 1897 --to 1996 --short --cost 0 --stats --out ~/out")
                .ok();
        assertThat(252 * column(table("out/grid.csv"), "mean")[0]).isCloseTo(0.175, within(5e-4));
        assertThat(column(table("out/grid.csv"), "trades")).containsExactly(6431);
    }

    @Test
    void theManualsSweepOfTheDow() throws IOException, InterruptedException {
        needs(new File("/bin/sh").exists(), "the manual's commands are for a POSIX shell");
        Files.copy(DATA.resolve("djia_daily.csv"), folder.resolve("djia_daily.csv"));
        String[] blocks = Files.readString(Path.of("../docs/sweeps.md")).split("```(sh)?", -1);
        // The shell only expands the commands, which then run in this process.
        String commands = spawn(List.of("/bin/sh", "-c", "trendsweep() { echo \"$*\"; }" + blocks[1] + blocks[3]))
                .ok();
        commands.replace("djia_daily.csv", "~/djia_daily.csv")
                .replace("--out ", "--out ~/")
                .lines()
                .forEach(line -> run(line).ok());
        assertThat(table("dow-grid/grid.csv")).hasSize(2040);
        assertThat(table("dow-snoop/snoop.csv").get(0))
                .containsEntry("best_rule", "dcm:ma=sma:s=0")
                .containsEntry("best_lookback", "4");
        assertThat(column(table("dow-snoop/snoop.csv"), "spa_p")[0]).isLessThan(0.01);
    }

    @Test
    void timeSeriesMomentum() throws IOException {
        String command = "run " + DATA
                + "/futures40_daily.csv.gz --frequency monthly --rules mom --lookbacks 12 --short --cost 0 --select average --from 1985 --out ~/";
        run(command + "plain").ok();
        assertThat(column(table("plain/portfolio.csv"), "sharpe")).containsExactly(new double[] {0.649}, within(5e-4));
        run(command + "sized --target-vol 40%").ok();
        assertThat(column(table("sized/portfolio.csv"), "sharpe")).containsExactly(new double[] {0.966}, within(5e-4));
        Map<String, Double> published = Files.readAllLines(DATA.resolve("aqr_tsmom_monthly.csv")).stream()
                .skip(1)
                .collect(
                        Collectors.toMap(line -> line.substring(0, 7), line -> Double.valueOf(line.split(",", -1)[1])));
        List<Map<String, String>> months = table("sized/portfolio_paths.csv");
        assertThat(months).hasSize(464);
        assertThat(new org.hipparchus.stat.correlation.PearsonsCorrelation()
                        .correlation(
                                column(months, "return"),
                                months.stream()
                                        .mapToDouble(row ->
                                                published.get(row.get("date").substring(0, 7)))
                                        .toArray()))
                .isCloseTo(0.863, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"--position score, 0.944, 0.999", "--neutral 0.3, 0.663, 0.994"})
    void beekhuizenAndHallerbachsExhibit6(String bet, double rSquared, double correlation) throws IOException {
        Files.writeString(
                folder.resolve("trace.csv"),
                run("trace " + DATA
                                + "/sp500_daily.csv --to 2014-03-31 --strategy trend:m=5@45 --zscore 1300 --warm-up "
                                + bet)
                        .ok());
        JsonObject found =
                run("uncover ~/trace.csv --lags 260 --min-move 0 --json").json();
        double[] weights = found.getAsJsonArray("weights").asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
        assertThat(found.get("r_squared").getAsDouble()).isCloseTo(rSquared, within(5e-4));
        assertThat(weights[4]).isEqualTo(Arrays.stream(weights).max().orElseThrow());
        assertThat(new org.hipparchus.stat.correlation.PearsonsCorrelation()
                        .correlation(
                                weights,
                                Arrays.copyOf(Strategy.parse("trend:m=5@45").weights(), 260)))
                .isCloseTo(correlation, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "PredictorData2022.xlsx, 1, 0",
        "TB3MS.csv, 1, 0",
        "sectors_wide.parquet, 11, 2",
        "sp500_daily.csv, 1, 0",
        "stocks20_daily.csv, 20, 3",
        "stocks_long.parquet, 14, 0",
        "stocks504_daily.tar.gz, 504, 11"
    })
    void everyDataFileWorksAsInput(String file, int assets, int skipped) throws IOException {
        run("run " + DATA.resolve(file) + " --out ~/out").ok();
        List<Map<String, String>> rows = table("out/assets.csv");
        assertThat(rows).hasSize(assets);
        assertThat(rows)
                .filteredOn(row -> row.get("status").equals("skipped"))
                .hasSize(skipped)
                .allMatch(row -> row.get("reason").matches(".*(too few bars|no rows).*"));
    }

    @Test
    void theFuturesBlend() throws IOException {
        run("backtest " + DATA
                        + "/futures40_daily.csv.gz --strategy ewmac8/32,ewmac16/64,ewmac32/128,ewmac64/256 --position scaled --short --target-vol 20% --buffer 0.1 --portfolio-vol 10% --cost 2bp --from 1985 --versus "
                        + DATA + "/sg_trend_daily.csv --out ~/out")
                .ok();
        assertThat(column(table("out/portfolio.csv"), "sharpe")[0]).isCloseTo(0.860, within(5e-4));
        assertThat(column(table("out/portfolio.csv"), "volatility")[0]).isCloseTo(0.1014, within(5e-5));
        assertThat(column(table("out/versus.csv"), "correlation")[1]).isCloseTo(0.758, within(5e-4));
    }

    /** The expected trades are those of the test in backtesting.py, which closes its last one when the data end. */
    @Test
    void theTradesOfACrossoverOnGoogle() throws IOException {
        String line = "backtest " + DATA
                + "/goog_ohlc_daily.csv --strategy sma10/30 --execute open --cost 0 --trades --out ~/out";
        run(line).ok();
        assertThat(Arrays.stream(column(table("out/years.csv"), "return"))
                        .reduce(1, (wealth, gain) -> wealth * (1 + gain)))
                .isCloseTo(8.036065, within(5e-7));
        run(line + " --short").ok();
        List<Map<String, String>> theirs = table(DATA.resolve("goog_smacross_10_30_trades.csv")
                        .toAbsolutePath()
                        .toString())
                .subList(0, 65);
        List<Map<String, String>> ours = table("out/trades.csv").subList(1, 66);
        for (String date : List.of("entry_date", "exit_date")) {
            assertThat(ours)
                    .extracting(row -> row.get(date))
                    .isEqualTo(theirs.stream().map(row -> row.get(date)).toList());
        }
        for (String price : List.of("entry_price", "exit_price")) {
            assertThat(column(ours, price)).containsExactly(column(theirs, price), within(1e-9));
        }
        assertThat(column(ours, "price_return")).containsExactly(column(theirs, "ret"), within(1e-12));
    }

    @Test
    void theLagsOfMonthlyFutures() throws IOException {
        run("lags " + DATA + "/futures40_daily.csv.gz --frequency monthly --lags 14 --out ~/out")
                .ok();
        double[] lags = column(table("out/lags.csv"), "autocorrelation");
        assertThat(lags[0]).isCloseTo(0.07, within(5e-3));
        assertThat(Arrays.stream(lags, 0, 11)).allMatch(lag -> lag > 0);
        assertThat(Arrays.stream(lags, 11, 14)).allMatch(lag -> lag < 0);
    }
}
