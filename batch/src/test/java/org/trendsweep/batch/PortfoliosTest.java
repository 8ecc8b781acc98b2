package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trendsweep.batch.LiteralPortfolio.Bar;
import org.trendsweep.io.Panel;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Objective;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.snoop.FalseDiscovery;
import org.trendsweep.sweep.internal.support.Times;

/** Sized positions and portfolio-wide choices on panels whose assets start, rest and end on their own dates. */
class PortfoliosTest {
    private static final AssetInfo INFO = AssetInfo.of(
            Map.of("A1", 0.01, "A2", 0.0), Map.of("A0", "early", "A1", "odd", "A3", "odd", "A5", "odd", "A2", "even"));

    /** The first ends before any choice, the second between the two windows' first choices, and the last comes late. */
    private static List<Series> panel(int seed) {
        Random random = new Random(seed);
        int[][] spans = {{0, 20}, {0, 60}, {3, 230}, {40, 200}, {10, 230}, {90, 230}, {215, 230}};
        List<Series> panel = new ArrayList<>();
        for (int[] span : spans) {
            Series walk = RandomWalks.one(100 * seed + panel.size(), span[1]);
            panel.add(part(
                    "A" + panel.size(),
                    walk,
                    IntStream.range(span[0], span[1])
                            .filter(bar -> random.nextInt(20) > 0)
                            .toArray(),
                    walk::price));
        }
        return panel;
    }

    private static Series part(String name, Series whole, int[] bars, IntToDoubleFunction price) {
        return Series.of(
                name,
                Arrays.stream(bars).mapToLong(whole::time).toArray(),
                Arrays.stream(bars).mapToDouble(price).toArray(),
                Frequency.DAILY);
    }

    private static Study.Builder study(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Select select = List.of(Select.values()).get(seed % 3);
        Study.Builder study = Study.builder()
                .rules("mom")
                .lookbacks("1-5")
                .select(select)
                .portfolio(true)
                .assetInfo(INFO)
                .shortSelling(random.nextBoolean())
                .delay(random.nextInt(2))
                .refit(1 + 4 * random.nextInt(2))
                .objective(List.of(Objective.values()).get(seed / 3 % 3));
        if (seed % 2 == 0) {
            study.targetVol(0.3).volBars(10).maxLeverage(2);
        }
        return select == Select.AVERAGE ? study : study.windows("rolling:70,expanding:30");
    }

    private static JobResult run(Job.Builder job, int threads) {
        try (Engine engine = Engine.create(threads, threads == 1 ? KernelMode.SCALAR : KernelMode.AUTO)) {
            return job.build().run(engine, (done, total) -> {});
        }
    }

    private static JobResult run(Study study, List<Series> panel) {
        return run(Job.builder(Panel.of(panel)).study(study).paths(true), 2);
    }

    /** A column's numbers in the rows that have these texts, given as a column and a value in turn. */
    private static double[] where(ResultTable table, String column, String... keys) {
        double[] all = table.numbers(column);
        return IntStream.range(0, all.length)
                .filter(row -> IntStream.range(0, keys.length / 2)
                        .allMatch(key -> table.texts(keys[2 * key]).get(row).equals(keys[2 * key + 1])))
                .mapToDouble(row -> all[row])
                .toArray();
    }

    private static void assertFigures(NavigableMap<Long, Bar> path, ResultTable table, String... keys) {
        assertThat(where(table, "bars", keys)).containsExactly(path.size());
        assertThat(where(table, "sharpe", keys)[0])
                .isCloseTo(LiteralPortfolio.sharpe(LiteralPortfolio.values(path, Bar::excess)), within(1e-9));
        assertThat(where(table, "hold_sharpe", keys)[0])
                .isCloseTo(LiteralPortfolio.sharpe(LiteralPortfolio.values(path, Bar::hold)), within(1e-9));
        assertThat(where(table, "turnover", keys)[0])
                .isCloseTo(
                        252
                                * Arrays.stream(LiteralPortfolio.values(path, Bar::traded))
                                        .average()
                                        .orElseThrow(),
                        within(1e-9));
    }

    private static void assertLiteral(Study study, List<Series> panel) {
        JobResult result = run(study, panel);
        LiteralPortfolio literal = new LiteralPortfolio(study, panel);
        assertThat(result.table("portfolio_grid").numbers("sharpe"))
                .containsExactly(
                        literal.fixed().stream()
                                .mapToDouble(
                                        path -> LiteralPortfolio.sharpe(LiteralPortfolio.values(path, Bar::excess)))
                                .toArray(),
                        within(1e-9));
        for (Window window : study.windows()) {
            String name = window.text();
            Map<String, NavigableMap<Long, Bar>> paths = literal.paths(window);
            NavigableMap<Long, Bar> whole = LiteralPortfolio.mean(paths.values());
            assertThat(where(result.table("portfolio_paths"), "return", "window", name))
                    .containsExactly(LiteralPortfolio.values(whole, Bar::excess), within(1e-9));
            assertFigures(whole, result.table("portfolio"), "window", name);
            assertThat(where(result.table("portfolio"), "assets", "window", name))
                    .containsExactly(paths.size());
            paths.forEach(
                    (asset, path) -> assertFigures(path, result.table("summary"), "window", name, "asset", asset));
            assertThat(where(result.table("summary"), "q_value", "window", name))
                    .hasSize(paths.size())
                    .containsExactly(
                            FalseDiscovery.qValues(where(result.table("summary"), "p_value", "window", name)),
                            within(1e-12));
            assertFigures(
                    LiteralPortfolio.mean(Stream.of("A1", "A3", "A5")
                            .filter(paths::containsKey)
                            .map(paths::get)
                            .toList()),
                    result.table("groups"),
                    "window",
                    name,
                    "group",
                    "odd");
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 18);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyTableAgreesWithALiteralImplementation(int seed) {
        assertLiteral(study(seed).build(), panel(seed));
    }

    @Test
    void aHugeReturnOverflowsNoSum() {
        List<Series> panel = panel(1);
        Series plain = panel.get(4);
        panel.set(
                4,
                part(
                        "A4",
                        plain,
                        IntStream.range(0, plain.size()).toArray(),
                        bar -> plain.price(bar) * (bar < 100 ? 1 : 1e4)));
        assertLiteral(study(1).build(), panel);
    }

    @Test
    void thePortfoliosLookbackIsListedByDate() {
        Study study = study(4).build();
        NavigableMap<Long, Integer> choices = new LiteralPortfolio(study, panel(4))
                .choices(panel(4), study.windows().get(0));
        ResultTable table = run(study, panel(4)).table("portfolio_paths");
        double[] lookbacks = where(table, "lookback", "window", "rolling:70");
        assertThat(lookbacks)
                .containsExactly(table.texts("date").stream()
                        .limit(lookbacks.length)
                        .mapToDouble(date -> choices.lowerEntry(Times.of(LocalDate.parse(date)))
                                .getValue())
                        .toArray());
    }

    @Test
    void sumsDependOnNeitherThreadsNorTheKernelNorTheAssetsOrder() {
        List<Series> panel = new ArrayList<>(RandomWalks.of(70, 700));
        Study study = Study.builder()
                .rules("mom,p-sma")
                .targetVol(0.2)
                .select(Select.PORTFOLIO)
                .acrossRules(true)
                .build();
        JobResult one = run(Job.builder(Panel.of(panel)).study(study), 1);
        JobResult three = run(Job.builder(Panel.of(panel)).study(study), 3);
        assertThat(three.table("portfolio_paths").numbers("return"))
                .containsExactly(one.table("portfolio_paths").numbers("return"));
        Collections.reverse(panel);
        assertThat(run(Job.builder(Panel.of(panel)).study(study), 3)
                        .table("portfolio_grid")
                        .numbers("sharpe"))
                .containsExactly(one.table("portfolio_grid").numbers("sharpe"));
    }

    @Test
    void theRunNamesItsHighestLeverageAndTheAssetsThatLackRows() {
        JobResult result = run(
                Job.builder(Panel.of(panel(4)))
                        .study(study(4).maxLeverage(9).shortSelling(true).build())
                        .paths(true)
                        .snoop(new SnoopOptions(200, 1, 0, true, 0.05)),
                2);
        assertThat(result.text().replace('\n', ' '))
                .contains("highest leverage used was "
                        + Formats.fixed(
                                Arrays.stream(result.table("paths").numbers("size"))
                                        .max()
                                        .orElseThrow(),
                                2));
        assertThat(result.warnings())
                .anyMatch(warning -> warning.startsWith("A0: it has under 2 bars after the portfolio's first choice,"))
                .anyMatch(warning -> warning.startsWith("A6: it is studied, but snooping"))
                .anyMatch(warning -> warning.contains("does not list A4, A6"));
        ResultTable snoop = result.table("snoop");
        assertThat(snoop.texts("asset")).containsExactly("A2", "A3", "A4", "A5");
        assertThat(snoop.numbers("spa_q"))
                .containsExactly(FalseDiscovery.qValues(snoop.numbers("spa_p")), within(1e-12));
        assertThat(result.table("portfolio_snoop").columns()).isEqualTo(snoop.columns());
    }

    @Test
    void groupsThatLookAlikeAreNamed() {
        assertThat(run(
                                study(1).assetInfo(AssetInfo.of(
                                                Map.of(), Map.of("A1", "Metals", "A2", "METALS.", "A3", "Ags")))
                                        .build(),
                                panel(1))
                        .warnings())
                .filteredOn(warning -> warning.contains("look alike"))
                .singleElement()
                .asString()
                .contains("'METALS.' and 'Metals'");
    }

    @Test
    void anUnknownAssetOrTooLongAWindowIsRefused() {
        assertThatThrownBy(() -> run(
                        study(1).assetInfo(AssetInfo.of(Map.of("a3", 0.001), Map.of()))
                                .build(),
                        panel(1)))
                .hasMessageStartingWith("`assetInfo` lists 1 unknown asset: 'a3'; the input has 'A3', which");
        assertThatThrownBy(() -> run(study(1).windows("rolling:300").build(), panel(1)))
                .hasMessageContainingAll("the portfolio has", "needs 303");
        assertThatThrownBy(() -> run(study(1).lookbacks("500").build(), panel(1)))
                .hasMessageContaining("none of the 7 assets");
    }
}
