package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.Kernels;
import org.trendsweep.sweep.anatomy.Trace;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.support.Times;

/** Bands, confirmation and holding periods, against hand arithmetic and against {@link Literal}. */
class FiltersTest {
    /** Each strategy's position over each scored bar, from the engine's own signals. */
    private static Map<String, List<Integer>> positions(Study study, Series series, int threads, KernelMode mode) {
        Map<String, List<Integer>> all = new ConcurrentHashMap<>();
        try (Workers workers = new Workers(threads, Kernels.select(mode))) {
            Sample sample = new Sample(study, series, 2, "the test", workers);
            study.plan().forEachRule(sample, workers, (rule, signals) -> {
                for (int row = 0; row < signals.strategies(); row++) {
                    BitSet buys = BitSet.valueOf(sample.words(signals, row));
                    all.put(
                            study.plan()
                                    .choices()
                                    .get(rule)
                                    .strategies()
                                    .get(row)
                                    .text(),
                            IntStream.range(0, sample.bars())
                                    .mapToObj(bar -> buys.get(bar) ? 1 : 0)
                                    .toList());
                }
            });
        }
        return all;
    }

    private static List<Integer> traced(Strategy strategy, Study study, Series series) {
        return new Trace(strategy, 0, Trace.Bet.LONG, 0, 0, study.delay())
                .steps(series, study.firstScoredBar(0)).stream()
                        .map(step -> (int) step.position())
                        .toList();
    }

    private static List<Integer> literal(Strategy strategy, Study study, Series series) {
        int[] positions = new Literal(strategy.rule().text())
                .positions(study, series, strategy.lookback(), study.firstScoredBar(0));
        return Arrays.stream(positions, 0, positions.length - 1).boxed().toList();
    }

    /** The changes are +1, +2, -0.5, -1.5, -1, +3, -1, +1, +1. */
    @ParameterizedTest
    @CsvSource({
        "mom:band=0:confirm=1:hold=1, 110001011",
        "mom:band=0.01, 011001111",
        "mom:band=0.02, 000001111",
        "mom:confirm=2, 011000001",
        "mom:hold=3, 111000011",
        "mom:hold=4, 111100001",
        "mom:band=0.01:confirm=2, 001100111",
        "mom:band=0.01:confirm=2:hold=4, 001111111"
    })
    void filtersGiveWhatHandArithmeticDoes(String rule, String expected) {
        Series series = Samples.monthly(99, 100, 102, 101.5, 100, 99, 102, 101, 102, 103, 104);
        Study study = Study.builder().rules(rule).lookbacks("1").build();
        List<Integer> wanted = expected.chars().mapToObj(digit -> digit - '0').toList();

        assertThat(positions(study, series, 1, KernelMode.AUTO)).containsEntry(rule + "@1", wanted);
        assertThat(traced(Strategy.parse(rule + "@1"), study, series)).isEqualTo(wanted);
    }

    @Test
    void aMoveOfExactlyTheBandSellsButDoesNotBuy() {
        Series series = Samples.monthly(9.9, 10, 10.3, 10.3);
        Series falling = Samples.monthly(9, 10.1, 10, 10);
        Study study = Study.builder().rules("mom:band=1%").lookbacks("1").build();

        assertThat(positions(study, series, 1, KernelMode.AUTO).get("mom:band=0.01@1"))
                .containsExactly(0, 1);
        assertThat(positions(study, falling, 1, KernelMode.AUTO).get("mom:band=0.01@1"))
                .containsExactly(1, 0);
    }

    /** Between them these rules and lookbacks take every form of indicator. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "mom",
                "p-sma",
                "p-lma",
                "p-ema:lambda=0.01",
                "d-rema:lambda=0.9",
                "d-tma",
                "p-ewma",
                "p-tema",
                "dcm:ma=sma:s=3",
                "dcm:ma=ema:lambda=0.8:s=2",
                "dcm:ma=dema:s=3:fast-ma=lma",
                "trend:m=3",
                "skip:m=2",
                "macd:fast=3:signal=4"
            })
    void everyRuleTakesABand(String rule) {
        for (String lookbacks : List.of("4", "4-22,61-63", "9,30,70")) {
            for (double[] prices : List.of(Samples.walk(1, 700, 0.1), Samples.cents(2, 700))) {
                // Long halts sink a recursive average through the dead band, which SignalsTest covers with more digits.
                String bands = rule.matches(".*(ewma|[dt]ema|macd).*") ? "0.001,0.01" : "0,0.001,0.01";
                assertLiteral(
                        Study.builder()
                                .rules(rule + ":band=" + bands)
                                .lookbacks(lookbacks)
                                .delay(1)
                                .build(),
                        prices);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p-sma:confirm=2..9,31..33,62..67,127..130,200",
                "p-sma:hold=2..9,31..33,62..67,127..130,999999999",
                "p-sma,p-sma:band=0..0.026/0.001:confirm=1,70:hold=1,5"
            })
    void countsMayPassAWord(String rules) {
        for (double[] prices : List.of(Samples.walk(3, 1500, 0.3), Samples.cents(4, 1500))) {
            assertLiteral(Study.builder().rules(rules).lookbacks("1,7,200").build(), prices);
        }
    }

    private static void assertLiteral(Study study, double[] prices) {
        Series series = Samples.monthly(prices);
        Map<String, List<Integer>> found = positions(study, series, 2, KernelMode.AUTO);
        assertThat(positions(study, series, 1, KernelMode.SCALAR)).isEqualTo(found);
        assertThat(found).hasSameSizeAs(study.strategies());
        for (Strategy strategy : study.strategies()) {
            assertThat(found.get(strategy.text()))
                    .as(strategy.text())
                    .isEqualTo(literal(strategy, study, series))
                    .isEqualTo(traced(strategy, study, series));
        }
    }

    /** A band is on the scale of the weights that the strategy's text gives. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "p-sma@9:band=0.02",
                "p-sma:band=0.02@9",
                "mom+p-lma:band=0.01:hold=3",
                "mom@3+p-tma@20:band=0.01"
            })
    void fixedStrategiesAndAveragesTakeFilters(String rule) {
        Series series = Samples.monthly(Samples.walk(5, 600, 0.1));
        Study study = Study.builder().rules("p-sma@9," + rule).lookbacks("5-40").build();
        Map<String, List<Integer>> found = positions(study, series, 1, KernelMode.AUTO);

        for (Strategy strategy : study.strategies()) {
            assertThat(found.get(strategy.text()))
                    .contains(0, 1)
                    .isEqualTo(traced(Strategy.parse(strategy.text()), study, series));
        }
    }

    @Test
    void ownWeightsTakeFilters() {
        Series series = Samples.monthly(Samples.walk(6, 400, 0.1));
        Rule thrice = Rules.of("thrice", List.of(new double[] {3, 3}), false);
        Study own = Study.builder()
                .rules(Rules.filtered(thrice, "band=0.06:hold=2,4"))
                .build();

        assertThat(own.ruleNames()).containsExactly("thrice:band=0.06:hold=2", "thrice:band=0.06:hold=4");
        assertThat(positions(own, series, 1, KernelMode.AUTO).get("thrice:band=0.06:hold=4@1"))
                .isEqualTo(literal(Strategy.parse("mom:band=0.02:hold=4@2"), own, series));
    }

    @Test
    void aVeryLongSeriesGivesTheSameOnAnyThreadsAndKernel() {
        Series series = Series.of(
                "long", LongStream.range(0, 70_000).map(day -> day * Times.DAY).toArray(), Samples.cents(7, 70_000));
        Study study = Study.builder()
                .rules("p-sma:band=0,0.02:confirm=1,70:hold=1,9000,p-ewma:band=0.02")
                .lookbacks("20-39")
                .windows("rolling:500")
                .acrossRules(true)
                .build();
        Strategy last = study.strategies().get(159);
        assertThat(positions(study, series, 2, KernelMode.AUTO).get(last.text()))
                .contains(0, 1)
                .isEqualTo(literal(last, study, series));

        try (Engine vector = Engine.create(3, KernelMode.AUTO);
                Engine scalar = Engine.create(1, KernelMode.SCALAR)) {
            AssetResult expected = scalar.run(study, series);
            assertThat(vector.grid(study, series).grid()).isEqualTo(expected.grid());
            assertThat(vector.run(study, series).paths().stream().map(OutOfSample::performance))
                    .isEqualTo(expected.paths().stream()
                            .map(OutOfSample::performance)
                            .toList());
        }
    }

    @Test
    void rulesThatDifferInAFilterShareTheirIndicatorsWhereverTheyStand() {
        Study study = Study.builder()
                .rules("mom,p-sma,mom:band=0.01..0.05/0.01,p-sma:hold=5,mom:confirm=2")
                .build();

        assertThat(study.plan().families())
                .extracting(family -> family.variants().size())
                .containsExactly(7, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "dcm:ma=sma:s=1,4..5, 9,mom; dcm:ma=sma:s=1 dcm:ma=sma:s=4 dcm:ma=sma:s=5 dcm:ma=sma:s=9 mom",
                "dcm:ma=sma,tma:s=1; dcm:ma=sma:s=1 dcm:ma=tma:s=1",
                "p-ema:lambda=.5,0.9:hold=2; p-ema:lambda=.5:hold=2 p-ema:lambda=0.9:hold=2",
                "MOM:Hold=5:band=0.5%,25bp; mom:band=0.005:hold=5 mom:band=0.0025:hold=5",
                "trend:band=0..2%/1%:m=2; trend:m=2:band=0 trend:m=2:band=0.01 trend:m=2:band=0.02",
                "mom@3:hold=2,3; mom:hold=2@3 mom:hold=3@3"
            })
    void listsAndRangesExpand(String texts, String expected) {
        assertThat(Rules.parse(texts)).extracting(Rule::text).containsExactly(expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "mom:band=-0.01; cannot be negative",
                "mom:band=0.01,-0.02; cannot be negative",
                "mom:band=wide; share of the price",
                "mom:band=; share of the price",
                "mom:band=0.5,1%; give every band its unit",
                "mom:confirm=0; confirm must be a whole number of bars from 1",
                "mom:confirm=0..3; confirm must be a whole number of bars from 1",
                "mom:hold=-2; hold must be a whole number of bars from 1",
                "mom:hold=2.5; hold must be a whole number of bars from 1",
                "mom:hold=2:hold=3; hold is given twice",
                "mom:hold=2+p-sma; at the very end",
                "mom@2+p-sma:hold=2@9; at the very end",
                "mom:confirm=1..1000:hold=1..1000; limit of 100000 rules",
                "dcm:ma=sma:s=0..400:hold=1..400; limit of 100000 rules",
                "mom:hold=1..50000; limit of 1000000 strategies"
            })
    void badFiltersAreRefused(String texts, String message) {
        assertThatThrownBy(() -> Study.builder().rules(texts).build())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTraceRefusesFiltersOnWhatIsNoSignal() {
        assertThatThrownBy(() -> new Trace(Strategy.parse("mom:hold=2@3"), 0, Trace.Bet.SCORE, 0, 0, 0))
                .hasMessageContaining("act on Buy and Sell signals");
    }
}
