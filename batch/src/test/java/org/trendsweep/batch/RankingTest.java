package org.trendsweep.batch;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Weighting;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.support.Times;

/** Ranked portfolios, against hand arithmetic and against sorting the assets on every date. */
class RankingTest {
    private static final int DATES = 1300;
    private static final Series CALENDAR = RandomWalks.one(0, DATES);
    private static final int SLOWEST = 20;

    private static Study.Builder ranked(String rules, String top) {
        return Study.builder().rules(rules).holdTop(top).select(Select.AVERAGE).cost(0);
    }

    private static JobResult run(Study.Builder study, List<Series> panel) {
        return Job.builder(Panel.of(panel))
                .study(study.build())
                .paths(true)
                .build()
                .run();
    }

    private static Series monthly(String name, double... prices) {
        return Series.of(name, MadeUpJobs.monthEnds(prices.length), prices);
    }

    /** Each position of {@code paths}, under its rule, asset and date. */
    private static Map<List<String>, Double> sizes(JobResult result) {
        ResultTable paths = result.table("paths");
        List<String> rules = paths.texts("rule");
        List<String> assets = paths.texts("asset");
        List<String> dates = paths.texts("date");
        double[] sizes = paths.numbers("size");
        double[] sides = paths.numbers("position");
        return IntStream.range(0, sizes.length)
                .boxed()
                .collect(Collectors.toMap(
                        row -> List.of(rules.get(row), assets.get(row), dates.get(row)),
                        row -> rounded(sides[row] * sizes[row])));
    }

    private static double rounded(double size) {
        return Math.round(1e12 * size) / 1e12;
    }

    /** Their returns are +10% -20% +50% +10%, then +20% -10% +10% -50%, then -50% -50% +20% +20%. */
    private static List<Series> three() {
        return List.of(
                monthly("A", 100, 110, 88, 132, 145.2),
                monthly("B", 100, 120, 108, 118.8, 59.4),
                monthly("C", 100, 50, 25, 30, 36));
    }

    @ParameterizedTest
    @CsvSource({
        // A and B lead twice, and then A and C. Without relative, both sit out the month after they fell.
        "2, false, false, 0, -0.15, 0, 0.15",
        "2, true, false, 0, -0.15, 0.3, 0.15",
        "1, true, false, 0.01, -0.11, 0.1, 0.08",
        // Long B and short C twice, and then long A and short B.
        "1, true, true, 0, 0.4, -0.1, 0.6",
        // Each side takes at most half of the assets, but the capital is still shared by two slots.
        "2, true, true, 0, 0.2, -0.05, 0.3",
        // Only the short side agrees with its own signal in the second month, and only the long side in the third.
        "34%, false, true, 0, 0.4, -0.2, 0.1"
    })
    void threeAssetsByHand(
            String top, boolean relative, boolean shorts, double cost, double first, double second, double third) {
        JobResult result =
                run(ranked("mom@1", top).relative(relative).shortSelling(shorts).cost(cost), three());
        assertThat(result.table("portfolio_paths").numbers("return"))
                .containsExactly(new double[] {first, second, third}, within(1e-12));
        assertThat(result.table("portfolio_paths").numbers("hold_return"))
                .containsExactly(new double[] {-0.8 / 3, 0.8 / 3, -0.2 / 3}, within(1e-12));
    }

    /** Assets that start late, end early, have holidays, are suspended, stand still, and copy another. They span several blocks of dates. */
    private static List<Series> untidy() {
        Random random = new Random(1);
        List<Series> panel = new ArrayList<>();
        for (int asset = 0; asset < 40; asset++) {
            int kind = asset % 8;
            Series walk = RandomWalks.one(kind == 7 ? asset - 7 : asset, DATES);
            int start = kind == 1 ? random.nextInt(900) : 0;
            int end = kind == 2 ? 300 + random.nextInt(900) : DATES;
            int pause = 100 + random.nextInt(1000);
            int[] bars = IntStream.range(start, end)
                    .filter(bar -> kind != 3 || random.nextInt(200) > 0)
                    .filter(bar -> kind != 4 || bar < pause || bar > pause + 30)
                    .toArray();
            double[] prices = Arrays.stream(bars)
                    .mapToDouble(bar -> walk.price(kind == 5 ? bar - bar % 40 : bar))
                    .toArray();
            panel.add(Series.of(
                    "S" + asset, Arrays.stream(bars).mapToLong(walk::time).toArray(), prices, Frequency.DAILY));
        }
        return panel;
    }

    /** The score at each of a series' closes, from the rule's definition. */
    private static long[] scores(String rule, Series series) {
        int lookback = Integer.parseInt(rule.substring(rule.indexOf('@') + 1));
        long[] scores = new long[series.size()];
        double recursive = series.price(0);
        for (int bar = 0; bar < scores.length; bar++) {
            double price = series.price(bar);
            recursive += 2.0 / (lookback + 2) * (price - recursive);
            if (bar >= lookback) {
                double line = rule.startsWith("mom")
                        ? series.price(bar - lookback)
                        : rule.startsWith("p-ewma")
                                ? recursive
                                : IntStream.rangeClosed(bar - lookback, bar)
                                        .mapToDouble(series::price)
                                        .average()
                                        .orElseThrow();
                scores[bar] = Math.round(1e9 * (price - line) / price);
            }
        }
        return scores;
    }

    /** The positions that sorting gives, for a percentage of the assets on each side. */
    private static Map<List<String>, Double> sorted(
            String rule, List<Series> panel, int percent, boolean shorts, int delay) {
        Map<String, long[]> scores = new HashMap<>();
        panel.forEach(series -> scores.put(series.name(), scores(rule, series)));
        Map<List<String>, Double> sizes = new HashMap<>();
        for (int date = 0; date < DATES; date++) {
            long time = CALENDAR.time(date);
            ToIntFunction<Series> latest = series -> series.barsBefore(time + 1) - 1;
            List<Series> order = panel.stream()
                    .filter(series -> latest.applyAsInt(series) >= SLOWEST
                            && time - series.time(latest.applyAsInt(series)) <= 10 * Times.DAY)
                    .sorted(Comparator.<Series>comparingLong(
                                    series -> -requireNonNull(scores.get(series.name()))[latest.applyAsInt(series)])
                            .thenComparing(Series::name))
                    .toList();
            int slots = Math.max(1, order.size() * percent / 100);
            int filled = shorts ? Math.min(slots, order.size() / 2) : slots;
            for (int place = 0; place < order.size(); place++) {
                Series series = order.get(place);
                int close = latest.applyAsInt(series);
                if (series.time(close) == time && close + 1 + delay < series.size()) {
                    double side = place < filled ? 1 : shorts && place >= order.size() - filled ? -1 : 0;
                    sizes.put(List.of(rule, series.name(), series.date(close + 1 + delay)), rounded(side / slots));
                }
            }
        }
        return sizes;
    }

    @ParameterizedTest
    @CsvSource({
        "'mom@1,mom@20,p-sma@7', 10, false, 0",
        "'mom@3,p-sma@20', 50, true, 1",
        "'p-ewma@20,mom@2', 70, true, 0"
    })
    void positionsAreThoseOfSortingOnEveryDate(String rules, int percent, boolean shorts, int delay) {
        List<Series> panel = untidy();
        Map<List<String>, Double> expected = new HashMap<>();
        for (String rule : rules.split(",", -1)) {
            expected.putAll(sorted(rule, panel, percent, shorts, delay));
        }
        Map<List<String>, Double> found = sizes(run(
                ranked(rules, percent + "%").relative(true).shortSelling(shorts).delay(delay), panel));
        assertThat(found.size()).isEqualTo(expected.size());
        assertThat(expected.keySet().stream()
                        .filter(key -> !Objects.equals(expected.get(key), found.get(key)))
                        .map(key -> key + ": " + found.get(key) + ", not " + expected.get(key))
                        .sorted()
                        .limit(5))
                .isEmpty();
    }

    /** A price that never moves scores 0 and wins ties by its name. So the other asset leads just when its own signal says Buy. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "paper",
                "p-rema:lambda=0.9,p-tma,p-ewma,p-dema,p-tema",
                "d-sma,d-lma,d-ema:lambda=0.8,d-tma,d-ewma,d-dema",
                "dcm:ma=sma:s=2,dcm:ma=ewma:s=2,dcm:ma=lma:s=2:fast-ma=ewma",
                "trend:m=2,skip:m=2,macd:fast=2:signal=3,macd:fast=2:signal=3:part=trend,mom"
            })
    void everyRulesScoreHasTheSignOfItsSignal(String rules) {
        Series walk = RandomWalks.one(5, 600);
        Series flat = walk.withPrices(
                "0 flat", DoubleStream.generate(() -> 100).limit(600).toArray());
        Study.Builder own = Study.builder().rules(rules).lookbacks("3-22").select(Select.AVERAGE);
        Map<List<String>, Double> expected = sizes(run(own, List.of(walk)));
        assertThat(sizes(run(own.holdTop("1").relative(true), List.of(flat, walk))))
                .containsAllEntriesOf(expected);
        assertThat(Set.copyOf(expected.values())).hasSizeGreaterThan(10);
    }

    @Test
    void neitherThreadsNorKernelNorTheOrderOfAssetsChangeAPortfolio() {
        Study study = Study.builder()
                .rules("mom,p-lma")
                .lookbacks("1-20")
                .windows("rolling:100")
                .holdTop("7")
                .build();
        List<Series> panel = untidy();
        List<List<Object>> results = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            try (Engine engine = Engine.create(threads, threads == 1 ? KernelMode.SCALAR : KernelMode.AUTO)) {
                JobResult result =
                        Job.builder(Panel.of(panel)).study(study).build().run(engine, (done, total) -> {});
                results.add(List.of(
                        MadeUpJobs.cells(result.table("portfolio_grid"), "sharpe"),
                        MadeUpJobs.cells(result.table("portfolio_paths"), "lookback"),
                        MadeUpJobs.cells(result.table("portfolio"), "trades")));
            }
            Collections.shuffle(panel, new Random(threads));
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void rankingNoiseShowsNoSkill() {
        List<Series> panel = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(3);
        for (int asset = 0; asset < 20; asset++) {
            double[] prices = DoubleStream.iterate(100, price -> price * (1 + 0.01 * random.nextGaussian()))
                    .limit(3000)
                    .toArray();
            panel.add(monthly("N" + asset, prices));
        }
        Study.Builder study = Study.builder()
                .rules("mom,p-sma")
                .lookbacks("1-12")
                .windows("rolling:24")
                .cost(0)
                .holdTop("4")
                .relative(true)
                .shortSelling(true);
        assertThat(Job.builder(Panel.of(panel))
                        .study(study.build())
                        .build()
                        .run()
                        .table("portfolio")
                        .numbers("sharpe"))
                .containsExactly(new double[2], within(2.5 * Math.sqrt(12.0 / 3000)));
    }

    @Test
    void aPanelThatCannotBeRankedIsRefused() {
        List<Series> withAShortOne = List.of(three().get(0), three().get(1), monthly("short", 1, 2));
        assertThatThrownBy(() -> run(ranked("mom@1", "1"), three().subList(0, 1)))
                .hasMessageContaining("only one can be studied");
        assertThatThrownBy(() -> run(ranked("mom@1", "4"), three()))
                .hasMessageContaining("asks for 4 slots, but only 3 assets");
        assertThatThrownBy(() -> run(ranked("mom@1", "3"), withAShortOne))
                .hasMessageContaining("asks for 3 slots, but only 2 assets");
        assertThatThrownBy(() -> run(ranked("mom@9", "1"), three())).hasMessageContaining("too few bars");
        assertThatThrownBy(() -> run(ranked("mom@1", "1"), List.of(CALENDAR, monthly("M", 1, 2, 3, 4, 5, 6, 7))))
                .hasMessageContainingAll("(daily, monthly)", "resample");
    }

    @Test
    void optionsThatCannotGoTogetherAreRefused() {
        assertThatThrownBy(() -> ranked("mom", "3").select(Select.ASSET).build())
                .hasMessageContaining("each cannot choose its own");
        assertThatThrownBy(() -> ranked("mom", "3").weighting(Weighting.GROUP).build())
                .hasMessageContaining("gives each slot the same capital");
        assertThatThrownBy(() -> Study.builder().relative(true).build())
                .hasMessageContaining("goes by the assets' ranks");
        for (String top : List.of("0", "0%", "101%", "-1", "0.1", "three")) {
            assertThatThrownBy(() -> ranked("mom", top))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("holdTop");
        }
    }
}
