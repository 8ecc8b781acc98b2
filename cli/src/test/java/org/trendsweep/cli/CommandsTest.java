package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.kernel.KernelInfo;

class CommandsTest extends Commands {
    @Test
    void theDemoShowsEachRuleBesideBuyAndHold() throws IOException {
        Result demo = run("demo --out ~/out");
        assertThat(demo.ok())
                .contains("buy-and-hold", "dcm:ma=ema:lambda=0.8:s=2  expanding:60", "Assumed: monthly bars")
                .doesNotContain("\033");
        assertThat(results("out"))
                .containsOnlyKeys(
                        "summary.csv",
                        "grid.csv",
                        "signals.csv",
                        "holdings.csv",
                        "lookbacks.csv",
                        "horizons.csv",
                        "assets.csv",
                        "warnings.csv",
                        "report.html");
        assertThat(record("out").get("kernel").getAsString())
                .isEqualTo(KernelInfo.detect().name());
        assertThat(table("out/summary.csv"))
                .hasSize(12)
                .allMatch(row ->
                        row.get("asset").equals("S&P 500") && row.get("end").equals("2020-03-31"));
        assertThat(demo.err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--lookbacks 50,200",
                "--windows rolling:500",
                "--delay 1",
                "--rules dcm:ma=sma:s=5",
                "--rules p-sma:confirm=2"
            })
    void theDemoStaysDailyWhereAnOptionCountsBars(String option) {
        assertThat(run("demo --no-report --out ~/out " + option).ok()).contains("Assumed: daily bars", "to 2020-04-17");
    }

    @Test
    void theRecordedCommandRepeatsTheRun() throws IOException {
        panel("p.csv", 3, 300);
        run("run ~/p.csv --cost 10bp --short --rules=mom --threads 1 --out ~/first")
                .ok();
        run(record("first").get("command_line").getAsString().replace("trendsweep run", "run") + " --out ~/second")
                .ok();
        assertThat(results("second")).isEqualTo(results("first"));
        assertThat(record("first").getAsJsonObject("options").get("cost").getAsString())
                .isEqualTo("10bp");
    }

    @Test
    void gridKeepsEachAssetsBest() throws IOException {
        panel("p.csv", 2, 300);
        run("grid ~/p.csv --out ~/all").ok();
        run("grid ~/p.csv --top 1 --out ~/top").ok();
        assertThat(column(table("top/grid.csv"), "sharpe"))
                .hasSize(2)
                .endsWith(Arrays.stream(column(table("all/grid.csv"), "sharpe"))
                        .skip(142)
                        .max()
                        .orElseThrow());
    }

    @Test
    void optionsOfAnAnalysisThatDoesNotRunAreNamed() throws IOException {
        panel("p.csv", 1, 400);
        assertThat(run("run ~/p.csv --seed 5 --no-report --out ~/run").err()).contains("note:", "--seed");
        assertThat(run("run ~/p.csv --seed 5 --snoop --resamples 20 --no-report --out ~/both")
                        .err())
                .doesNotContain("--seed");
    }

    @Test
    void snoopAloneAndWithARunAgree() throws IOException {
        panel("p.csv", 1, 400);
        assertThat(run("snoop ~/p.csv --seed 5 --out ~/alone").ok().replace('\n', ' '))
                .contains("naive p-value", "(SPA)");
        run("run ~/p.csv --snoop --seed 5 --no-report --out ~/both").ok();
        assertThat(results("both"))
                .containsEntry("snoop.csv", results("alone").get("snoop.csv"))
                .doesNotContainKey("report.html");
    }

    @Test
    void weightsPrintAsCsvAndAsAnatomy() throws IOException {
        assertThat(run("weights mom@2 p-sma@1 --format csv").ok())
                .isEqualTo("strategy,lag,weight\nmom@2,1,0.5\nmom@2,2,0.5\np-sma@1,1,1\n");
        assertThat(run("weights p-sma@1 --format csv --raw").ok()).endsWith(",1,0.5\n");
        assertThat(run("weights trend:m=5@45").ok()).contains("####", "peak: at lag 5", "humps: 1", "skip:m=5@40");
        Files.writeString(folder.resolve("w.csv"), "mine\n2\n2\n");
        assertThat(run("weights file:~/w.csv@1").ok()).contains("equivalent to: mom@2");
    }

    @Test
    void aSizedTraceHasThePositionsAndReturnsOfAStudy() throws IOException {
        panel("p.csv", 1, 300);
        String options = " --short --cost 10bp --delay 1 --target-vol 20% --vol-bars 15 --max-leverage 1.25";
        Files.writeString(
                folder.resolve("trace.csv"),
                run("trace ~/p.csv --strategy mom@9" + options).ok());
        run("run ~/p.csv --rules mom --lookbacks 9 --select average --paths --out ~/out" + options)
                .ok();
        List<Map<String, String>> trace = table("trace.csv");
        List<Map<String, String>> path = table("out/paths.csv");
        double[] sized = path.stream()
                .mapToDouble(row -> Double.parseDouble(row.get("position")) * Double.parseDouble(row.get("size")))
                .toArray();
        assertThat(column(trace, "position")).contains(1.25, -1.25).containsExactly(sized, within(1e-12));
        assertThat(Arrays.stream(column(trace, "position")).distinct()).hasSizeGreaterThan(20);
        assertThat(column(trace, "strategy_return")).containsExactly(column(path, "return"), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"mom, --position scaled --cap 1.5 --buffer 10% --vol-bars 15", "mom:stop=1%, --delay 1"})
    void aScaledOrStoppedTraceHasTheReturnsOfAStudy(String rule, String flags) throws IOException {
        panel("p.csv", 1, 300);
        String options = " --short --cost 10bp --borrow-cost 3% " + flags;
        Files.writeString(
                folder.resolve("trace.csv"),
                run("trace ~/p.csv --strategy " + rule + "@9" + options).ok());
        run("run ~/p.csv --rules " + rule + " --lookbacks 9 --select average --paths --out ~/out" + options)
                .ok();

        assertThat(column(table("trace.csv"), "position")).contains(0);
        assertThat(column(table("trace.csv"), "strategy_return"))
                .containsExactly(column(table("out/paths.csv"), "return"), within(1e-12));
    }

    @Test
    void uncoverReadsATraceAndAUsersOwnFileInEitherOrder() throws IOException {
        panel("p.csv", 1, 600);
        Files.writeString(
                folder.resolve("trace.csv"),
                run("trace ~/p.csv --strategy trend:m=2@9 --position score").ok());
        List<String> own = new ArrayList<>(table("trace.csv").stream()
                .map(row -> row.get("date") + ";"
                        + (row.get("strategy_return") + ";" + row.get("market_return")).replace('.', ','))
                .toList());
        own.add("Date;Fund;SPX");
        Collections.reverse(own);
        Files.write(folder.resolve("own.csv"), own);
        JsonObject found = run("uncover ~/trace.csv --lags 12 --json").json();
        assertThat(found.get("closest_strategy").getAsString()).isEqualTo("trend:m=2@9");
        assertThat(found.get("r_squared").getAsDouble()).isCloseTo(1, within(1e-9));
        assertThat(run("uncover ~/own.csv --lags 12 --market-column spx --json").json())
                .isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run ~/none.csv|no such file",
                "run ~/p.csv --windows rolling:500|too few bars",
                "run ~/p.csv --rules nope|unknown rule 'nope'",
                "run ~/p.csv --rules p-ema:lambda=2|lambda must be",
                "run ~/p.csv --lookbacks 9-1|--lookbacks",
                "run ~/p.csv --windows 12|--windows",
                "run ~/p.csv --cost cheap|--cost",
                "run ~/p.csv --from 2001-13|no such date",
                "run ~/p.csv --from 2001 --to 2000|after --to",
                "run ~/p.csv --threads 0|--threads",
                "run ~/p.csv --refit 0|--refit",
                "run ~/p.csv --lookback 3|did you mean --lookbacks",
                "run ~/p.csv --frequency often|--frequency",
                "run ~/p.csv --risk-free 1e999%|risk-free return Infinity",
                "run ~/p.csv --price-column x|no column 'x'",
                "snoop ~/p.csv --resamples 1|--resamples",
                "weights mom|needs a lookback",
                "trace ~/p.csv --strategy mom@3|--asset",
                "trace ~/p.csv --strategy mom@3 --asset A0 --vol-bars 9|give --target-vol or --position scaled too",
                "uncover ~/p.csv --lags 3|--market-column",
                "describe ~/none.csv|no such file"
            })
    void badInputGetsOneLineAndExitCodeTwo(String line, String cause) throws IOException {
        panel("p.csv", 2, 100);
        Result result = run(line + (line.matches("(run|snoop).*") ? " --out ~/out" : ""));
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err().lines())
                .singleElement()
                .asString()
                .startsWith("error: ")
                .contains(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void everyCommandHasHelp() {
        for (String name : Main.commands().getSubcommands().keySet()) {
            assertThat(run("help " + name).ok()).contains("Usage: trendsweep " + name);
        }
    }

    @Test
    void theDemoKeepsTheStudyThatWasInItsFolder() throws IOException {
        panel("p.csv", 1, 300);
        run("run ~/p.csv --out ~/out").ok();
        Map<String, String> study = results("out");
        assertThat(run("demo --rules mom --out ~/out").err())
                .contains("are now in " + folder.resolve("out/earlier-run"));
        assertThat(results("out/earlier-run")).isEqualTo(study);
        run("demo --rules mom --out ~/out").ok();
        assertThat(folder.resolve("out/earlier-run-2")).doesNotExist();
    }

    @Test
    void dailyBarsAtTheDefaultLookbacksAreToldFirstHowToRunThePapersStudy() throws IOException {
        Path prices = panel("p.csv", 1, 1500);
        assertThat(run("run ~/p.csv --out ~/out")
                        .err()
                        .lines()
                        .filter(line -> line.startsWith("warning"))
                        .findFirst()
                        .orElseThrow())
                .contains("meant for monthly bars", "1 to 24 days")
                .endsWith("trendsweep run " + prices + " --frequency monthly");
        for (String heeded : List.of("--frequency monthly", "--lookbacks 1-24")) {
            Result result = run("run ~/p.csv --out ~/out " + heeded);
            result.ok();
            assertThat(result.err()).doesNotContain("meant for monthly");
        }
    }

    @Test
    void lagsPrintsTheCommandThatTestsItsWeights() throws IOException {
        panel("p.csv", 3, 2000);
        List<String> printed =
                run("lags ~/p.csv --frequency weekly --lags 8 --strategy mom@4 --to 2003 --save ~/w.csv --out ~/fit")
                        .ok()
                        .lines()
                        .toList();
        assertThat(printed)
                .filteredOn(line -> line.matches(" +\\d .*"))
                .hasSize(8)
                .allMatch(line -> line.contains("|"));
        String next = printed.get(printed.size() - 1);
        // The last fitted week ends on Sunday, 4 January.
        assertThat(next)
                .isEqualTo(
                        "trendsweep backtest ~/p.csv --frequency weekly --strategy log-file:~/w.csv --from 2004-01-05"
                                .replace("~", folder.toString()));
        assertThat(run(next.substring("trendsweep ".length()) + " --out ~/test").err())
                .doesNotContain("fitted");
        assertThat(table("test/portfolio.csv").get(0)).containsEntry("start", "2004-01-09");
    }

    @Test
    void theRecordHasNoChoiceOrStrategyThatTheJobLacked() throws IOException {
        panel("p.csv", 3, 200);
        run("backtest ~/p.csv --strategy sma10 --hold-top 1 --out ~/ranked").ok();
        assertThat(record("ranked").getAsJsonObject("options").keySet())
                .contains("hold-top")
                .doesNotContain("select");
        run("lags ~/p.csv --lags 5 --out ~/lags").ok();
        assertThat(record("lags").get("strategies").getAsInt()).isZero();
    }
}
