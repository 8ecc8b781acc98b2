package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** A backtest's path, and the tables that take it apart. */
class BacktestTest extends Backtests {
    private static final Offset<Double> EXACT = within(1e-12);

    @Test
    void aBlendHoldsTheWeightedMeanOfItsSignals() {
        // From the fourth bar on, mom@1 says Sell, Buy, Buy, Sell, and mom@2 says Buy, Sell, Buy, Buy.
        JobResult result = backtest(
                closes(100, 110, 105, 108, 120, 114, 100),
                Study.builder()
                        .strategy("mom@1,mom@2")
                        .weights(3, 1)
                        .name("mine")
                        .cost(0));
        assertThat(result.table("paths").numbers("size")).containsExactly(0.25, 0.75, 1, 0.25);
        assertThat(result.table("portfolio_paths").numbers("return"))
                .containsExactly(new double[] {0.25 * 3 / 105, 0.75 * 12 / 108, -6.0 / 120, -0.25 * 14 / 114}, EXACT);
        assertThat(rows(result, "summary").get(0).cells())
                .containsEntry("rule", "mine")
                .containsEntry("window", "none");
    }

    @Test
    void aStrategyThatIsNamedTwiceHasBothShares() {
        assertThat(Study.builder().strategy("sma10,mom@3,p-sma@9,sma10").build().blend())
                .containsExactly(entry(Strategy.parse("p-sma@9"), 0.75), entry(Strategy.parse("mom@3"), 0.25));
    }

    @Test
    void tradesOfAWorkedExample() {
        JobResult result = backtest(
                closes(100, 110, 121, 110, 99, 108.9, 98.01),
                Study.builder().strategy("mom@1").shortSelling(true).cost(0.01));
        List<Row> trades = rows(result, "trades");
        assertThat(trades)
                .extracting(row -> row.text("side") + " " + row.text("entry_date") + " " + row.text("exit_date") + " "
                        + row.text("status"))
                .containsExactly(
                        "long 1997-01-07 1997-01-09 closed",
                        "short 1997-01-09 1997-01-13 closed",
                        "long 1997-01-13 1997-01-14 open");
        assertThat(result.table("trades").numbers("price_return")).containsExactly(new double[] {0, 0.01, -0.1}, EXACT);
        assertThat(result.table("trades").numbers("return"))
                .containsExactly(new double[] {0.1 - 1 / 11.0 - 0.02, 0.1 - 0.1 - 0.02, -0.1 - 0.01}, EXACT);
        Row statistics = rows(result, "trade_stats").get(0);
        assertThat(Stream.of("closed", "win_rate", "profit_factor", "mean_win", "median_bars")
                        .map(statistics::number))
                .containsExactly(2.0, 0.0, 0.0, Double.NaN, 2.0);
        assertThat(statistics.number("mean_loss")).isCloseTo((0.1 - 1 / 11.0 - 0.04) / 2, EXACT);
    }

    @Test
    void theProfitFactorIsEmptyWithNoLoss() {
        Row statistics = rows(
                        backtest(
                                closes(100, 110, 130, 125, 120),
                                Study.builder().strategy("mom@1").cost(0)),
                        "trade_stats")
                .get(0);
        assertThat(statistics.number("win_rate")).isEqualTo(1);
        assertThat(statistics.number("profit_factor")).isNaN();
    }

    @ParameterizedTest
    @MethodSource("models")
    void anAssetsTradesAddUpToItsPath(String model) {
        JobResult result = backtest(panel(), study(model, panel()));
        assertClose(
                sums(rows(result, "trades"), row -> row.text("asset"), row -> row.number("return")),
                sums(rows(result, "paths"), row -> row.text("asset"), row -> row.number("return") - 1e-4));
    }

    @Test
    void soDoThoseOfARun() {
        JobResult result = Job.builder(Panel.of(panel()))
                .study(Study.builder()
                        .rules("mom,p-sma")
                        .lookbacks("2-9")
                        .windows("rolling:50,expanding:90")
                        .shortSelling(true)
                        .build())
                .paths(true)
                .trades(true)
                .build()
                .run();
        Function<Row, String> path = row -> row.text("asset") + row.text("rule") + row.text("window");
        assertClose(
                sums(rows(result, "trades"), path, row -> row.number("return")),
                sums(rows(result, "paths"), path, row -> row.number("return") - 1e-4));
    }

    @ParameterizedTest
    @MethodSource("models")
    void contributionsAddUpToEachYear(String model) {
        // With no risk-free rate, the portfolio's returns are its excess returns.
        List<Series> panel = panel().stream()
                .map(series -> series.withRiskFree(new double[series.size()]))
                .toList();
        JobResult result = backtest(panel, study(model, panel));
        List<Row> parts = rows(result, "contributions");
        assertClose(
                sums(parts, row -> row.text("year").substring(0, 4), row -> row.number("total")),
                sums(
                        rows(result, "portfolio_paths"),
                        row -> row.text("date").substring(0, 4),
                        row -> row.number("return")));
        assertThat(parts)
                .allSatisfy(row -> assertThat(row.number("long") + row.number("short") + row.number("costs"))
                        .isCloseTo(row.number("total"), EXACT));
        assertThat(result.table("contributions").distinctTexts("group")).containsExactly("g0", "g1", "g2");
    }

    @Test
    void contributionsOfAWorkedExample() {
        Row year = rows(
                        backtest(
                                closes(100, 110, 121, 110, 88, 96.8),
                                Study.builder()
                                        .strategy("mom@1")
                                        .shortSelling(true)
                                        .cost(0.01)
                                        .borrowCost(0.252)),
                        "contributions")
                .get(0);
        assertThat(year.text("group")).isEqualTo("A");
        assertThat(Stream.of("long", "short", "costs").mapToDouble(year::number).toArray())
                .containsExactly(new double[] {0.1 - 1 / 11.0, 0.2 - 0.1, -0.03 - 0.002}, EXACT);
    }

    @Test
    void yearsCompoundToTheWholePath() {
        JobResult result = backtest(panel(), study("plain", panel()));
        List<Row> bars = rows(result, "portfolio_paths");
        for (String column : List.of("return", "hold_return")) {
            assertClose(
                    sums(
                            rows(result, "years"),
                            row -> row.text("year").substring(0, 4),
                            row -> Math.log1p(row.number(column))),
                    sums(bars, row -> row.text("date").substring(0, 4), row -> Math.log1p(row.number(column))));
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void eachRowOfRobustnessEqualsItsOwnRun(String model) {
        List<Series> panel = panel();
        Study given = study(model, panel).build();
        JobResult result = backtest(panel, given.toBuilder());
        LocalDate first =
                LocalDate.parse(Collections.min(result.table("summary").texts("start")));
        Map<String, String> spans = Map.of(
                "0.5",
                "sma10,ewmac4/16,mom@20",
                "0.75",
                "sma15,ewmac6/24,mom@30",
                "1.5",
                "sma30,ewmac12/48,mom@60",
                "2",
                "sma40,ewmac16/64,mom@80");
        List<Row> rows = rows(result, "robustness");
        assertThat(rows)
                .extracting(row -> (row.text("test") + " " + row.text("value")).strip())
                .containsExactly(
                        "base",
                        "cost 0",
                        "cost 2",
                        "cost 4",
                        "delay 1",
                        "delay 2",
                        "delay 5",
                        "spans 0.5",
                        "spans 0.75",
                        "spans 1.5",
                        "spans 2",
                        "decade 1990s",
                        "decade 2000s",
                        "without g0",
                        "without g1",
                        "without g2");
        for (Row row : rows) {
            String value = row.text("value");
            Study.Builder study = given.toBuilder();
            List<Series> assets = panel;
            switch (row.text("test")) {
                case "cost" ->
                    study.cost(0.001 * row.number("value"))
                            .borrowCost(given.borrowCost() * row.number("value"))
                            .assetInfo(info(panel, row.number("value")));
                case "delay" -> study.delay(given.delay() + Integer.parseInt(value));
                case "spans" -> study.strategy(spans.get(value)).from(first);
                case "decade" -> {
                    LocalDate start = LocalDate.of(Integer.parseInt(value.substring(0, 4)), 1, 1);
                    study.from(start);
                    assets = before(panel, start.plusYears(10));
                }
                case "without" -> {
                    assets = panel.stream()
                            .filter(series -> !group(series.name()).equals(value))
                            .toList();
                    study.assetInfo(info(assets, 1));
                }
                default -> {}
            }
            Row alone = rows(backtest(assets, study), "portfolio").get(0);
            Stream.of("start", "end")
                    .forEach(column ->
                            assertThat(row.text(column)).as(row.toString()).isEqualTo(alone.text(column)));
            Stream.of("sharpe", "cagr", "max_drawdown")
                    .forEach(column -> assertThat(row.number(column))
                            .as(row.toString())
                            .isCloseTo(alone.number(column), within(1e-10)));
        }
    }

    @Test
    void aVariantThatTheHistoryDoesNotAllowIsNamed() {
        JobResult result =
                backtest(List.of(RandomWalks.one(1, 300)), Study.builder().strategy("sma150"));
        assertThat(result.table("robustness").texts("strategy"))
                .contains("p-sma@74")
                .doesNotContain("p-sma@299");
        assertThat(result.text().replaceAll("\\s+", " ")).contains("spans times 2 (too little history is left)");
    }

    @Test
    void aSeriesOfHalfTheReturnsHasABetaOfTwo() {
        List<Series> asset = List.of(RandomWalks.one(3, 700));
        Study.Builder study = Study.builder().strategy("sma20").shortSelling(true);
        ResultTable path = backtest(asset, study).table("portfolio_paths");
        List<LocalDate> dates =
                path.texts("date").stream().map(LocalDate::parse).toList();
        double[] index = Arrays.stream(path.numbers("return"))
                .map(value -> 1 + value / 2 - 1e-4)
                .toArray();
        Arrays.parallelPrefix(index, (wealth, growth) -> wealth * growth);
        List<Row> versus = rows(
                job(asset, study)
                        .versus(List.of(Series.of("half", dates, index)))
                        .build()
                        .run(),
                "versus");
        assertThat(versus).extracting(row -> row.text("frequency")).containsExactly("daily", "monthly");
        assertThat(Stream.of("correlation", "beta", "alpha")
                        .mapToDouble(versus.get(0)::number)
                        .toArray())
                .containsExactly(new double[] {1, 2, 2e-4 * 252}, within(1e-9));

        // Month ends that are dated on the first, as many files have them, and that go on past the backtest's partial
        // month.
        int[] ends = IntStream.range(0, dates.size() - 1)
                .filter(bar -> dates.get(bar).getMonth() != dates.get(bar + 1).getMonth())
                .toArray();
        Series monthly = Series.of(
                "monthly",
                IntStream.rangeClosed(0, ends.length)
                        .mapToObj(month -> dates.get(ends[0]).withDayOfMonth(1).plusMonths(month))
                        .toList(),
                DoubleStream.concat(Arrays.stream(ends).mapToDouble(bar -> index[bar]), DoubleStream.of(1000))
                        .toArray());
        Row byMonth = rows(job(asset, study).versus(List.of(monthly)).build().run(), "versus")
                .get(0);
        assertThat(byMonth.number("bars")).isEqualTo(ends.length - 1);
        assertThat(byMonth.number("correlation")).isGreaterThan(0.999);
    }

    @Test
    void resultsDoNotDependOnThreadsOrOnTheKernel() {
        Job.Builder job = job(panel(), study("ranked", panel()));
        try (Engine one = Engine.create(1, KernelMode.SCALAR);
                Engine three = Engine.create(3, KernelMode.AUTO)) {
            JobResult first = job.build().run(one, (done, total) -> {});
            JobResult second = job.build().run(three, (done, total) -> {});
            first.tableNames()
                    .forEach(table -> assertThat(rows(second, table)).as(table).isEqualTo(rows(first, table)));
            assertThat(second.report()).isEqualTo(first.report());
        }
    }

    @Test
    void theIntervalOfTheSharpeRatioCoversZeroOnNoise() {
        long told = IntStream.range(0, 100)
                .filter(seed -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    double[] prices = DoubleStream.iterate(100, price -> price * (1 + 0.01 * random.nextGaussian()))
                            .limit(300)
                            .toArray();
                    return !backtest(
                                    closes(prices),
                                    Study.builder().strategy("sma10").cost(0).shortSelling(true))
                            .verdict()
                            .contains("cannot be told from cash");
                })
                .count();
        assertThat(told).isBetween(1L, 11L);
    }

    @Test
    void aStrategyThatNeverTradesGetsNoVerdictAndNoEmptySections() {
        JobResult result =
                backtest(closes(100, 99, 98, 96, 95, 91), Study.builder().strategy("mom@1"));
        assertThat(result.verdict()).startsWith("The strategy never held a position");
        assertThat(result.report())
                .contains("<h2>Today's holdings")
                .doesNotContain("<h2>Trades", "<h2>Drawdowns", "<h2>Rolling", "<h2>Where the returns", "<h2>Against");
    }

    @Test
    void optionsThatDoNotGoTogetherAreRefused() {
        Study.Builder fixed = Study.builder().strategy("sma10,sma20");
        Series old = Series.of(
                "old",
                DAYS.subList(0, 9).stream().map(day -> day.minusWeeks(99)).toList(),
                new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9});
        Map<String, ThrowingCallable> refusals = Map.of(
                "a backtest needs", () -> backtest(panel(), Study.builder()),
                "is for a backtest",
                        () -> Job.builder(Panel.of(panel()))
                                .study(fixed.build())
                                .build(),
                "are for a backtest",
                        () -> Job.builder(Panel.of(panel())).title("T").build(),
                "has 1 for 2", () -> fixed.build().toBuilder().weights(1).build(),
                "must be 0 or more", () -> Study.builder().weights(2, -1),
                "nothing is chosen",
                        () -> fixed.build().toBuilder().windows("rolling:9").build(),
                "belongs to a backtest", () -> Study.builder().name("mine").build(),
                "share under 3 daily returns",
                        () -> job(panel(), fixed).versus(List.of(old)).build().run(),
                "too few bars", () -> backtest(closes(1, 2, 3), fixed));
        refusals.forEach((cause, call) ->
                assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(cause));
    }
}
