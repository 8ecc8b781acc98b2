package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.Rules;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.support.Times;

/** What to hold after the last close. */
class HoldingsTest extends Backtests {
    @TempDir
    Path folder;

    private static Map<String, Double> byAsset(JobResult result, String column) {
        return sums(rows(result, "holdings"), row -> row.text("asset"), row -> row.number(column));
    }

    /** Tomorrow's return shows what the portfolio really held. */
    @ParameterizedTest
    @ValueSource(strings = {"plain", "scaled", "ranked"})
    void theWeightsEarnTheNextBarsReturn(String model) {
        List<Series> panel = panel().stream()
                .map(series -> series.withRiskFree(new double[series.size()]))
                .toList();
        Study.Builder study = study(model, panel).cost(0).assetInfo(info(panel, 0));
        // A0 is on holiday on the first of these days, and A2 has ended.
        for (int today : new int[] {987, 1000}) {
            LocalDate tomorrow = DAYS.get(today + 1);
            Map<String, Double> weights = byAsset(backtest(before(panel, tomorrow), study), "weight");
            double earned = panel.stream()
                    .mapToDouble(series -> {
                        int bar = series.barsBefore(Times.of(tomorrow));
                        return bar < series.size() && series.time(bar) == Times.of(tomorrow)
                                ? weights.get(series.name()) * series.totalReturn(bar)
                                : 0;
                    })
                    .sum();
            JobResult later = backtest(before(panel, DAYS.get(today + 2)), study);
            double[] returns = later.table("portfolio_paths").numbers("return");
            assertThat(earned).isNotZero().isCloseTo(returns[returns.length - 1], within(1e-12));
            assertThat(weights.get("A2")).isZero();
            assertClose(byAsset(later, "previous_weight"), weights);
        }
    }

    @Test
    void aRunsWeightsAreItsSignalsSharedAmongTheMembers() {
        List<Series> panel = panel().subList(3, 7);
        JobResult result = Job.builder(Panel.of(panel))
                .study(Study.builder()
                        .rules("mom,p-sma")
                        .lookbacks("2-9")
                        .windows("rolling:50,expanding:90")
                        .targetVol(0.3)
                        .shortSelling(true)
                        .build())
                .build()
                .run();
        Function<Row, String> path = row -> row.text("asset") + row.text("rule") + row.text("window");
        assertClose(
                sums(rows(result, "holdings"), path, row -> row.number("weight")),
                sums(rows(result, "signals"), path, row -> row.number("position") * row.number("size") / 4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sma200",
                "ema12",
                "sma10/30",
                "ewmac16/64",
                "mom@20",
                "trend:m=5@45",
                "macd:fast=12:signal=9@26",
                "d-lma@9",
                "sma20+mom@5",
                "p-rema:lambda=0.8@9"
            })
    void closesEitherSideOfTheFlipPriceGiveOppositeSignals(String strategy) {
        double[] prices = RandomWalks.one(5, 400).prices();
        Study.Builder study = Study.builder().strategy(strategy).shortSelling(true);
        double flip = backtest(closes(prices), study).table("holdings").numbers("flip_price")[0];
        assertThat(DoubleStream.of(1 - 1e-7, 1 + 1e-7)
                        .map(factor -> backtest(
                                        closes(DoubleStream.concat(
                                                        Arrays.stream(prices), DoubleStream.of(factor * flip))
                                                .toArray()),
                                        study)
                                .table("holdings")
                                .numbers("weight")[0])
                        .toArray())
                .containsExactly(-1, 1);
    }

    @Test
    void aRunsFlipPriceIsThatOfItsChosenLookback() {
        double[] prices = RandomWalks.one(5, 400).prices();
        JobResult result = Job.builder(Panel.of(closes(prices)))
                .study(Study.builder()
                        .rules("mom")
                        .lookbacks("5-30")
                        .windows("rolling:50")
                        .build())
                .build()
                .run();
        int chosen = (int) result.table("signals").numbers("lookback")[0];
        assertThat(result.table("holdings").numbers("flip_price")[0])
                .isCloseTo(prices[prices.length - chosen], within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sma20,sma50", "sma20:band=1%"})
    void noFlipPriceIsGivenWhereTheNextCloseDoesNotDecide(String strategy) {
        assertThat(backtest(List.of(RandomWalks.one(5, 400)), Study.builder().strategy(strategy))
                        .table("holdings")
                        .numbers("flip_price")[0])
                .isNaN();
    }

    @Test
    void norWhereTheLatestChangeHasNoWeight() {
        Strategy skipping = new Strategy(Rules.of("skipping", List.of(new double[] {0, 1, 1}), false), 1);
        assertThat(backtest(List.of(RandomWalks.one(5, 400)), Study.builder().strategy(List.of(skipping)))
                        .table("holdings")
                        .numbers("flip_price")[0])
                .isNaN();
    }

    @Test
    void aLateFeedGetsAWarningAndAnEndedAssetNone() {
        List<Series> panel = new ArrayList<>(panel());
        panel.set(3, panel.get(3).before(Times.of(LocalDate.of(2001, 3, 10))));
        panel.set(4, panel.get(4).before(Times.of(LocalDate.of(2001, 2, 1))));
        JobResult result = backtest(panel, study("scaled", panel));
        assertThat(rows(result, "holdings").subList(1, 5))
                .extracting(row ->
                        row.text("status") + " " + (int) row.number("age_days") + " " + (row.number("weight") != 0))
                .containsExactly("current 0 true", "ended 271 false", "late 5 true", "late 42 false");
        assertThat(rows(result, "warnings"))
                .filteredOn(row -> row.text("kind").equals("late"))
                .satisfiesExactly(
                        row -> assertThat(row.text("message"))
                                .contains("of 2001-03-09, is 5 days older", "an old signal"),
                        row -> assertThat(row.text("message")).contains("no weight"));
    }

    private Path csv(String name, int days) throws IOException {
        double[] prices = RandomWalks.one(5, days).prices();
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, days)
                        .mapToObj(bar -> DAYS.get(bar) + "," + prices[bar])
                        .collect(Collectors.joining("\n", "date,close\n", "\n")));
    }

    private JobResult monthly(int days) throws IOException {
        return Job.builder(List.of(csv("a.csv", days)), InputOptions.DETECT.with(InputOption.FREQUENCY, "monthly"))
                .kind(JobKind.BACKTEST)
                .study(Study.builder().strategy("sma10").build())
                .build()
                .run();
    }

    @Test
    void anUnfinishedMonthIsProvisionalAndKeepsItsFlipPrice() throws IOException {
        int monthEnd = DAYS.indexOf(LocalDate.of(2001, 2, 28)) + 1;
        JobResult finished = monthly(monthEnd);
        JobResult unfinished = monthly(monthEnd + 5);
        assertThat(finished.table("holdings").texts("status")).containsExactly("current");
        assertThat(unfinished.table("holdings").texts("status")).containsExactly("provisional");
        assertThat(unfinished.text()).contains("Provisional");
        assertThat(unfinished.table("holdings").numbers("flip_price"))
                .doesNotContain(Double.NaN)
                .isEqualTo(finished.table("holdings").numbers("flip_price"));
    }

    @Test
    void aDailyRerunReplacesItsFolderOnRequestAndSparesOtherFiles() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("notes.txt"), "mine");
        for (int day = 0; day < 3; day++) {
            Job.builder(csv("a.csv", 100 + day))
                    .kind(JobKind.BACKTEST)
                    .study(Study.builder().strategy("sma10").build())
                    .paths(day == 0)
                    .out(out)
                    .replace(day < 2)
                    .build()
                    .run();
            assertThat(out.resolve("holdings.csv"))
                    .content()
                    .contains(DAYS.get(99 + day).toString());
            assertThat(Files.exists(out.resolve("earlier-run"))).isEqualTo(day == 2);
            assertThat(Files.exists(out.resolve("paths.csv"))).isEqualTo(day == 0);
        }
        assertThat(out.resolve("notes.txt")).hasContent("mine");
    }

    /** Before runs wrote holdings, a user's script may have put its own beside the results. */
    @Test
    void aRunGoesOnBesideSomebodyElsesHoldings() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("holdings.csv"), "mine");
        Job.Builder job = Job.builder(csv("a.csv", 200));
        assertThat(job.build().run().save(out)).singleElement().asString().contains("holdings.csv is not trendsweep's");
        assertThat(job.out(out).build().run().tableNames()).contains("signals").doesNotContain("holdings");
        assertThat(out.resolve("holdings.csv")).hasContent("mine");
    }
}
