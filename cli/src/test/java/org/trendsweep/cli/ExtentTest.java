package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that leave out the assets' tests or the portfolios' bars. */
class ExtentTest extends Commands {
    private static final String STUDY = " ~/p.csv --rules mom,p-sma --lookbacks 1-4";

    private Result ran(String line) {
        Result result = run(line);
        result.ok();
        return result;
    }

    private static String said(Result result) {
        return (result.out() + result.err()).replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"snoop", "run --snoop"})
    void thePortfolioAloneGetsTheSameTests(String command) throws IOException {
        panel("p.csv", 3, 200);
        Result all = ran(command + STUDY + " --resamples 20 --portfolio --out ~/all");
        Result only = ran(command + STUDY + " --resamples 20 --portfolio-only --out ~/only");

        assertThat(table("only/portfolio_snoop.csv")).hasSize(1);
        Map<String, String> expected = results("all");
        expected.keySet().removeIf(name -> name.matches("(snoop|stepm|warnings)\\.csv|report\\.html"));
        assertThat(results("only")).containsAllEntriesOf(expected).doesNotContainKeys("snoop.csv", "stepm.csv");
        assertThat(said(all)).contains("Asset by asset", "one real effect among 3 assets");
        assertThat(said(only))
                .contains("For the portfolio, the best of", "only the portfolio was tested")
                .doesNotContain("Asset by asset", "scored bars", "one real effect");
    }

    @Test
    void theScreenHasThePortfoliosRowAndNoAssets() throws IOException {
        panel("p.csv", 12, 100);
        Result result = ran("snoop" + STUDY + " --resamples 20 --level 0.01 --portfolio-only --out ~/out");

        Map<String, String> row = table("out/portfolio_snoop.csv").get(0);
        assertThat(said(result))
                .contains("12 assets, tests for data snooping on the portfolio")
                .contains("SPA p portfolio " + row.get("best_rule") + "@" + row.get("best_lookback"))
                .contains("no effect can pass at the 1% level")
                .doesNotContain("strongest evidence");
    }

    @Test
    void aShortPortfolioIsRefusedBySnoopAndLeftUntestedByRun() throws IOException {
        panel("p.csv", 2, 50);
        Result refused = run("snoop" + STUDY + " --portfolio-only --out ~/refused");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("the snooping tests need 64");

        String verdict = "The snooping tests were not run: they need 64 scored bars of the portfolio.";
        assertThat(said(ran("run" + STUDY + " --snoop --portfolio-only --out ~/out")))
                .contains(verdict);
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains(verdict);
    }

    @Test
    void thePortfoliosBarsCanBeLeftOut() throws IOException {
        panel("p.csv", 2, 100);
        ran("run" + STUDY + " --portfolio --out ~/all");
        Result less = ran("run" + STUDY + " --portfolio --no-portfolio-paths --out ~/less");

        Map<String, String> expected = results("all");
        assertThat(expected.remove("portfolio_paths.csv")).isNotEmpty();
        expected.remove("report.html");
        assertThat(results("less")).containsAllEntriesOf(expected).doesNotContainKey("portfolio_paths.csv");
        assertThat(said(less)).doesNotContain("no effect");
    }

    @Test
    void leavingOutBarsThatWouldNotBeWrittenGetsAWarning() throws IOException {
        panel("p.csv", 2, 100);
        assertThat(said(ran("run" + STUDY + " --no-portfolio-paths --out ~/out")))
                .contains("--no-portfolio-paths has no effect, since only a study with --portfolio writes that table");
    }
}
