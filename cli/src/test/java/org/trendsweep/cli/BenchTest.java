package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Arrays;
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
                "grid|grid --rules p-sma --lookbacks 1-250|grid|250"
            })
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
    void withNoJobItTimesBothAndThePeak() {
        assertThat(run("bench --threads 1 --kernel scalar").ok())
                .contains("scalar kernel", "million strategy-bars/s", "multiply-add peak")
                .containsPattern("(?m)^walk +1 .*\\Rgrid +1 ");
    }

    @Test
    void aPanelThatIsTooShortIsRefused() throws IOException {
        panel("p.csv", 1, 100);
        Result result = run("bench walk ~/p.csv");
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("too few bars");
    }
}
