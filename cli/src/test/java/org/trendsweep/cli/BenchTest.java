package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command reports, never how fast. */
class BenchTest extends Commands {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "walk|run --windows rolling:1260,expanding:1260|summary|142",
                "sized|run --windows rolling:1260,expanding:1260 --target-vol 40%|summary|142",
                "pool|grid --rules p-sma --lookbacks 1-250 --short --target-vol 40% --portfolio|portfolio_grid|250",
                "grid|grid --rules p-sma --lookbacks 1-250|grid|250",
                "ema|grid --rules p-ewma --lookbacks 1-250|grid|250",
                "macd|grid --rules macd:fast=12:signal=9 --lookbacks 13-250|grid|238",
                "pairs|grid --rules dcm:ma=sma:s=1..100 --lookbacks 2-250|grid|19950"
            })
    @Tag("slow")
    void aJobHasTheAnswerOfItsCommand(String job, String command, String table, int strategies) throws IOException {
        panel("p.csv", 2, 1500);
        run(command + " ~/p.csv --out ~/out").ok();
        JsonObject found = run("bench " + job + " ~/p.csv --threads 2 --json").json();
        assertThat(found.get("threads").getAsInt()).isEqualTo(2);
        assertThat(found.get("mean_sharpe").getAsDouble())
                .isCloseTo(
                        Arrays.stream(column(table("out/" + table + ".csv"), "sharpe"))
                                .average()
                                .orElseThrow(),
                        within(1e-12));
        assertThat(found.get("strategy_bars_per_second").getAsDouble()
                        * found.get("seconds").getAsDouble())
                .isCloseTo(2.0 * 1500 * strategies, within(1e-3));
    }

    @Test
    @Tag("slow")
    void withNoJobItTimesEveryOneAndThePeak() {
        assertThat(run("bench --threads 1 --kernel scalar").ok())
                .contains("scalar kernel", "million strategy-bars/s", "A whole run of 25 assets", "multiply-add peak")
                .containsPattern("(?m)^walk +1 .*\\Rgrid +1 .*\\Rema +1 .*\\Rmacd +1 .*\\Rpairs +1 ");
    }

    @Test
    void theWholeRunHasTheAnswerOfItsCommand() throws IOException {
        panel("p.csv", 3, 1500);
        run("run ~/p.csv --windows rolling:1260,expanding:1260 --out ~/out").ok();
        JsonObject found = run("bench run ~/p.csv --threads 2 --json").json();
        assertThat(found.get("assets").getAsInt()).isEqualTo(3);
        assertThat(found.get("mean_sharpe").getAsDouble())
                .isCloseTo(
                        Arrays.stream(column(table("out/summary.csv"), "sharpe"))
                                .average()
                                .orElseThrow(),
                        within(1e-12));
        assertThat(found.getAsJsonObject("second").keySet())
                .contains("seconds", "cpu_seconds", "serial_share", "blocks");
    }

    @Test
    void aPanelThatIsTooShortIsRefused() throws IOException {
        panel("p.csv", 1, 100);
        Result result = run("bench walk ~/p.csv");
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("too few bars");
    }
}
