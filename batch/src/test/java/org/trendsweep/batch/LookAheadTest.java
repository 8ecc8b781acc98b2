package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Objective;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Weighting;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.support.Times;

/**
 * What must hold under any method, and so no oracle can show: the future changes nothing. A new option that affects positions
 * joins these tests with a line in {@link #study}.
 */
class LookAheadTest {
    private static final int DATES = 200;
    private static final Series CALENDAR = RandomWalks.one(0, DATES);
    private static final List<String> FILTERS =
            List.of("", ":band=0.004", ":confirm=2", ":hold=4", ":band=0.002:confirm=2:hold=3", ":stop=0.01");

    /** Other ways to hold and to trade. */
    private static final List<Consumer<Study.Builder>> TRADING = List.of(
            study -> study.position(Position.SCALED).volBars(8),
            study -> study.position(Position.SCALED).volBars(8).buffer(0.2).execute(Execute.OPEN),
            study -> study.execute(Execute.OPEN).shortSelling(true).borrowCost(0.05),
            study -> study.targetVol(0.3)
                    .volBars(8)
                    .buffer(0.1)
                    .rules("mom:stop=0.01,p-sma")
                    .execute(Execute.OPEN));

    /** Ways to combine the assets. */
    private static final List<Consumer<Study.Builder>> COMBINING = List.of(
            study -> study.holdTop("2"),
            study -> study.holdTop("50%").relative(true).portfolioVol(0.1),
            study -> study.holdTop("1").portfolioVol(0.1),
            study -> study.weighting(Weighting.GROUP).portfolioVol(0.1));

    private static final int PLAIN_SEEDS = 2 * 3 * (FILTERS.size() + TRADING.size());

    private static final List<String> POSITION = List.of("position", "size", "lookback", "chosen_rule");
    private static final Engine ENGINE = Engine.create();

    @AfterAll
    static void close() {
        ENGINE.close();
    }

    /** One for each mode of selection with each filter or way to trade, sized and not; then some that combine the assets in other ways. */
    static IntStream seeds() {
        return IntStream.range(0, PLAIN_SEEDS + 2 * (FILTERS.size() + TRADING.size()));
    }

    private static Study study(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int beyond = seed - PLAIN_SEEDS;
        Select select = beyond < 0
                ? List.of(Select.values()).get(seed % 3)
                : beyond % 2 == 0 ? Select.PORTFOLIO : Select.AVERAGE;
        int kind = beyond < 0 ? seed / 6 : beyond / 2;
        String filter = kind < FILTERS.size() ? FILTERS.get(kind) : "";
        Study.Builder study = Study.builder()
                .rules("mom" + filter + ",macd:fast=2:signal=3" + filter)
                .lookbacks("1-6")
                .select(select)
                .portfolio(true)
                .acrossRules(true)
                .shortSelling(random.nextBoolean())
                .delay(random.nextInt(4))
                .refit(1 + 2 * random.nextInt(2))
                .objective(List.of(Objective.values()).get(random.nextInt(3)));
        if (seed / 3 % 2 == 0) {
            study.targetVol(0.3).volBars(8).maxLeverage(random.nextBoolean() ? 1.7 : Double.POSITIVE_INFINITY);
        }
        if (kind >= FILTERS.size()) {
            TRADING.get(kind - FILTERS.size()).accept(study);
        }
        if (beyond >= 0) {
            study.assetInfo(AssetInfo.of(
                    Map.of(),
                    IntStream.range(0, 5)
                            .boxed()
                            .collect(Collectors.toMap(at -> "A" + (10 * seed + at), at -> at < 2 ? "few" : "many"))));
            COMBINING.get((beyond + beyond / 4) % COMBINING.size()).accept(study);
            if (select == Select.AVERAGE && kind % 3 == 1) {
                study.acrossRules(false).strategy("mom" + filter + "@3,ema2/6").weights(2, 1);
            }
            // A scale needs 60 of the portfolio's returns, which a long window would not leave.
            return (select == Select.AVERAGE ? study : study.windows("rolling:5,expanding:12")).build();
        }
        return (select == Select.AVERAGE
                        ? study
                        : study.windows(random.nextBoolean() ? "rolling:5,expanding:20" : "rolling:64"))
                .build();
    }

    /** Assets that start and end on their own dates and have holidays. The second is suspended for six weeks. */
    private static List<Series> panel(int seed) {
        Random random = new Random(seed);
        int[][] spans = {{0, DATES}, {0, DATES}, {2, 130}, {30, DATES}, {70, 190}};
        List<Series> panel = new ArrayList<>();
        for (int[] span : spans) {
            Series closes = RandomWalks.one(10 * seed + panel.size(), DATES);
            Series walk = closes.withOpens(Arrays.stream(closes.prices())
                    .map(close -> close * (1 + 0.01 * random.nextGaussian()))
                    .toArray());
            boolean suspended = panel.size() == 1;
            panel.add(some(
                    walk,
                    bar -> bar >= span[0]
                            && bar < span[1]
                            && random.nextInt(8) > 0
                            && !(suspended && bar > 110 && bar < 140),
                    walk::price));
        }
        return panel;
    }

    /** Opens move with their closes. */
    private static Series some(Series whole, IntPredicate kept, IntToDoubleFunction price) {
        int[] bars = IntStream.range(0, whole.size()).filter(kept).toArray();
        double[] prices = Arrays.stream(bars).mapToDouble(price).toArray();
        return Series.of(
                        whole.name(), Arrays.stream(bars).mapToLong(whole::time).toArray(), prices, Frequency.DAILY)
                .withOpens(IntStream.range(0, bars.length)
                        .mapToDouble(at -> whole.open(bars[at]) * (prices[at] / whole.price(bars[at])))
                        .toArray());
    }

    private static JobResult run(Study study, List<Series> panel) {
        return Job.builder(Panel.of(panel))
                .kind(study.blend().isEmpty() ? JobKind.RUN : JobKind.BACKTEST)
                .study(study)
                .paths(true)
                .build()
                .run(ENGINE, (done, total) -> {});
    }

    /** Some columns of each row, under the asset if there is one, the rule, the window and last the date. */
    private static Map<List<String>, List<String>> rows(ResultTable table, List<String> columns) {
        List<List<String>> keys = Stream.of("asset", "rule", "window", "date")
                .filter(table.columns()::contains)
                .map(table::texts)
                .toList();
        List<List<String>> values =
                columns.stream().map(column -> MadeUpJobs.cells(table, column)).toList();
        Map<List<String>, List<String>> rows = new HashMap<>();
        for (int at = 0; at < keys.get(0).size(); at++) {
            int row = at;
            rows.put(
                    keys.stream().map(column -> column.get(row)).toList(),
                    values.stream().map(column -> column.get(row)).toList());
        }
        return rows;
    }

    private static long time(List<String> key) {
        return Times.of(LocalDate.parse(key.get(key.size() - 1)));
    }

    private static <T> Map<List<String>, T> where(Map<List<String>, T> rows, Predicate<List<String>> kept) {
        Map<List<String>, T> some = new HashMap<>(rows);
        some.keySet().removeIf(kept.negate());
        return some;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPriceAfterTheDecidingCloseChangesAPosition(int seed) {
        Study study = study(seed);
        List<Series> panel = panel(seed);
        Map<String, Series> byName = panel.stream().collect(Collectors.toMap(Series::name, series -> series));
        Map<List<String>, List<String>> before = rows(run(study, panel).table("paths"), POSITION);
        Random random = new Random(seed);
        for (int trial = 0; trial < 6; trial++) {
            long known = CALENDAR.time(100 + random.nextInt(80));
            List<Series> changed = panel.stream()
                    .map(series -> some(
                            series,
                            bar -> true,
                            bar -> series.price(bar) * (series.time(bar) > known ? 0.5 + random.nextDouble() : 1)))
                    .toList();
            Predicate<List<String>> decided = key -> {
                Series series = byName.get(key.get(0));
                return series.time(series.barsBefore(time(key)) - 1 - study.delay()) <= known;
            };
            Map<List<String>, List<String>> after = rows(run(study, changed).table("paths"), POSITION);
            assertThat(where(after, decided)).isNotEmpty().isEqualTo(where(before, decided));
            assertThat(after.equals(before)).as("later positions do change").isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cuttingThePanelChangesNoEarlierRow(int seed) {
        Study study = study(seed);
        List<Series> panel = panel(seed);
        Random random = new Random(seed);
        // In and just after the suspension, just after an asset's end, and anywhere.
        for (int date : new int[] {113, 125, 133, 141, 100 + random.nextInt(99), 100 + random.nextInt(99)}) {
            long end = CALENDAR.time(date);
            JobResult cut = run(
                    study,
                    panel.stream()
                            .map(series -> some(series, bar -> series.time(bar) <= end, series::price))
                            .toList());
            // The method leaves out an asset that is too short to study, so the longer panel must do without it too.
            Set<String> studied = Set.copyOf(cut.table("summary").texts("asset"));
            JobResult whole = run(
                    study,
                    panel.stream()
                            .filter(series -> studied.contains(series.name()))
                            .toList());
            assertThat(studied).hasSizeGreaterThan(2);
            for (String table : List.of("paths", "portfolio_paths")) {
                List<String> columns = cut.table(table).columns();
                assertThat(rows(cut.table(table), columns))
                        .as("%s up to %s", table, Times.date(end))
                        .isNotEmpty()
                        .isEqualTo(where(rows(whole.table(table), columns), key -> time(key) <= end));
            }
        }
    }

    /** Monthly averages of a random walk lean toward the month before, and only that month. */
    @ParameterizedTest
    @EnumSource(names = {"ASSET", "PORTFOLIO"})
    void aDelayLeavesNoSkillOnAveragedPrices(Select select) {
        SplittableRandom random = new SplittableRandom(1);
        List<Series> panel = new ArrayList<>();
        for (int asset = 0; asset < (select == Select.ASSET ? 100 : 1); asset++) {
            double[] averages = new double[select == Select.ASSET ? 1200 : 20_000];
            double log = 0;
            for (int day = 0; day < 21 * averages.length; day++) {
                log += 0.001 * random.nextGaussian();
                averages[day / 21] += Math.exp(log) / 21;
            }
            panel.add(Series.of("A" + asset, MadeUpJobs.monthEnds(averages.length), averages));
        }
        Study.Builder study = Study.builder()
                .rules("mom")
                .shortSelling(true)
                .cost(0)
                .windows("rolling:12")
                .select(select);
        double error = Math.sqrt(12.0 / panel.get(0).size());
        ToDoubleFunction<Study> sharpe = one -> Job.builder(Panel.of(panel))
                .study(one)
                .build()
                .run()
                .table("portfolio")
                .numbers("sharpe")[0];
        assertThat(sharpe.applyAsDouble(study.build())).isGreaterThan(5 * error);
        assertThat(sharpe.applyAsDouble(study.delay(1).build())).isCloseTo(0, within(2.5 * error));
    }
}
