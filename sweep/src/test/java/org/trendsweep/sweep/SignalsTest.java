package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.kernel.internal.Kernels;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.support.Times;

/** The quick forms of the rules, held against their definitions and against the dense product. */
class SignalsTest {
    private static final MathContext DIGITS = new MathContext(40);
    private static final String RECURSIVE =
            "p-ewma,d-ewma,p-dema,d-dema,p-tema,d-tema,dcm:ma=ewma:s=4,dcm:ma=tema:s=4,macd:fast=5:signal=9";

    /** A rule of which the engine knows only the weights. */
    private record Dense(Rule rule) implements Rule {
        @Override
        public String text() {
            return rule.text();
        }

        @Override
        public double[] weights(int lookback) {
            return rule.weights(lookback);
        }

        @Override
        public int[] admitted(int[] lookbacks) {
            return rule.admitted(lookbacks);
        }

        @Override
        public int history(int lookback) {
            return rule.history(lookback);
        }

        @Override
        public boolean logarithmic() {
            return rule.logarithmic();
        }
    }

    /** For each strategy of the study, its Buy signals from the one that sets the first scored bar. */
    private static List<BitSet> buys(Study study, Series series, KernelMode mode) {
        try (Workers workers = new Workers(2, Kernels.select(mode))) {
            Sample sample = new Sample(study, series, 2, "the test", workers);
            BitSet[] buys = new BitSet[study.strategies().size()];
            study.plan().forEachRule(sample, workers, (rule, signals) -> {
                int[] places = study.plan().choices().get(rule).places();
                for (int row = 0; row < places.length; row++) {
                    buys[places[row]] = BitSet.valueOf(sample.words(signals, row));
                }
            });
            return List.of(buys);
        }
    }

    private static Series daily(double[] prices) {
        return Series.of(
                "test",
                LongStream.range(0, prices.length).map(day -> day * Times.DAY).toArray(),
                prices);
    }

    /** Prices in cents, with halts that are long enough for every average to sink into the dead band. */
    private static double[] halting() {
        double[] prices = Samples.cents(3, 3000);
        Arrays.fill(prices, 400, 1400, prices[400]);
        Arrays.fill(prices, 1700, 2700, prices[1700]);
        return prices;
    }

    static Stream<String> recursive() {
        return Stream.of(RECURSIVE.split(",", -1));
    }

    static Stream<String> rules() {
        List<String> averages = List.of(
                "sma", "lma", "ema:lambda=0.05", "ema:lambda=0.9", "rema:lambda=0.7", "tma", "ewma", "dema", "tema");
        return Stream.of(
                        averages.stream()
                                .flatMap(average ->
                                        Stream.of("p-" + average, "d-" + average, "dcm:ma=" + average + ":s=7")),
                        Stream.of(
                                "mom",
                                "trend:m=1",
                                "trend:m=6",
                                "skip:m=3",
                                "dcm:ma=sma:s=0",
                                "dcm:ma=ema:lambda=0.5:s=60",
                                "dcm:ma=sma:s=9:fast-ma=tema",
                                "dcm:ma=dema:s=9:fast-ma=lma",
                                "dcm:ma=lma:s=5:fast-ma=ema:fast-lambda=0.5",
                                "macd:fast=12:signal=9",
                                "macd:fast=1:signal=30",
                                "macd:fast=12:signal=9:part=trend",
                                "macd:fast=12:signal=9:part=reversion",
                                "macd:fast=9:signal=9:part=trend",
                                "macd:fast=5:signal=20:part=reversion",
                                "mom+d-tma+p-sma@9",
                                "p-ewma+p-tema@30",
                                "p-dema+d-sma",
                                "macd:fast=5:signal=4+skip:m=2"))
                .flatMap(some -> some);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void everyRuleGivesTheSignalsOfItsWeightsOnBothKernels(String text) {
        Rule rule = Rules.parse(text).get(0);
        Study.Builder study = Study.builder().lookbacks("1-21,62-70,150").delay(1);
        for (double[] prices : List.of(Samples.walk(5, 900, 0.1), Samples.cents(6, 900))) {
            List<BitSet> expected = buys(study.rules(List.of(new Dense(rule))).build(), daily(prices), KernelMode.AUTO);
            assertThat(expected).allMatch(signals -> !signals.isEmpty());
            for (KernelMode mode : List.of(KernelMode.AUTO, KernelMode.SCALAR)) {
                assertThat(buys(study.rules(List.of(rule)).build(), daily(prices), mode))
                        .isEqualTo(expected);
            }
        }
    }

    /** Halts give exact ties, also just as prices ten billion times as high leave the window. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p-ema:lambda=0.02..1/0.07,p-ema:lambda=1e-40,p-ema:lambda=1e-60,p-ema:lambda=0.999999 | 125",
                "p-rema:lambda=0.001..1/0.111,p-rema:lambda=1e-7,p-rema:lambda=1e-40 | 63,64,200",
                "d-ema:lambda=0.1..1/0.1,d-rema:lambda=0.001..1/0.111 | 31,127",
                "dcm:ma=ema:lambda=0.02..0.98/0.08:s=3,dcm:ma=rema:lambda=0.5..0.9/0.1:s=40 | 100",
                "dcm:ma=sma:s=1..129/4 | 130",
                "dcm:ma=lma:s=1..129/4 | 130",
                "trend:m=1..40,skip:m=1..9 | 90",
                "dcm:ma=ewma:s=1..19 | 20",
                "macd:fast=2..19:signal=9 | 20"
            })
    void manyRulesAtFewLookbacksGiveTheSignalsOfTheirWeights(String text, String lookbacks) {
        List<Rule> rules = Rules.parse(text);
        Study.Builder study = Study.builder().lookbacks(lookbacks).delay(1);
        Study dense = study.rules(rules.stream().<Rule>map(Dense::new).toList()).build();
        Study quick = study.rules(rules).build();
        double[] crashing = Samples.cents(7, 1500);
        for (int crash : new int[] {300, 811}) {
            Arrays.fill(crashing, crash, crash + 330, crashing[crash]);
            for (int bar = 0; bar < crash; bar++) {
                crashing[bar] *= 1e10;
            }
        }
        for (double[] prices : List.of(Samples.walk(5, 900, 0.1), Samples.cents(6, 900), crashing)) {
            List<BitSet> expected = buys(dense, daily(prices), KernelMode.AUTO);
            assertThat(expected).allMatch(signals -> !signals.isEmpty());
            for (KernelMode mode : List.of(KernelMode.AUTO, KernelMode.SCALAR)) {
                List<BitSet> buys = buys(quick, daily(prices), mode);
                for (int row = 0; row < buys.size(); row++) {
                    buys.get(row).xor(expected.get(row));
                    assertThat(buys.get(row).stream())
                            .as(quick.strategies().get(row).text())
                            .isEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("recursive")
    @Tag("slow")
    void recursiveRulesFollowTheirDefinitionsOverAMillionBars(String rule) {
        SplittableRandom random = new SplittableRandom(1);
        double[] prices = new double[1_000_000];
        double log = 0;
        for (int bar = 0; bar < prices.length; bar++) {
            log += 0.01 * random.nextGaussian();
            prices[bar] = 100 * Math.exp(log);
        }
        Series series = daily(prices);
        Study study = Study.builder().rules(rule).lookbacks("6-22,250").build();
        List<BitSet> buys = buys(study, series, KernelMode.AUTO);
        for (int row : new int[] {0, buys.size() - 1}) {
            int[] positions = new Literal(rule)
                    .positions(study, series, study.strategies().get(row).lookback(), study.firstScoredBar(0));
            BitSet wrong = buys.get(row);
            IntStream.range(0, positions.length - 1)
                    .filter(bar -> positions[bar] == 1)
                    .forEach(wrong::flip);
            assertThat(wrong.stream().limit(5)).isEmpty();
        }
    }

    /** In a halt the averages sink through the dead band, and doubles are too coarse to say on which bar. */
    @ParameterizedTest
    @MethodSource("recursive")
    void recursiveRulesFollowTheirDefinitionsThroughLongHalts(String rule) {
        boolean logarithmic = rule.startsWith("macd");
        double[] prices = halting();
        double[] levels = logarithmic ? Arrays.stream(prices).map(Math::log).toArray() : prices;
        double[] step =
                IntStream.range(0, 1000).mapToDouble(bar -> Math.min(bar, 1)).toArray();
        // One lookback takes another form than several do.
        for (String lookbacks : List.of("6,11,30", "30")) {
            Study study = Study.builder().rules(rule).lookbacks(lookbacks).build();
            List<BitSet> buys = buys(study, daily(prices), KernelMode.AUTO);
            for (int row = 0; row < buys.size(); row++) {
                int k = study.strategies().get(row).lookback();
                double[] indicator = precisely(rule, levels, k);
                double size =
                        Arrays.stream(precisely(rule, step, k)).map(Math::abs).sum();
                BitSet expected = new BitSet();
                for (int first = study.firstScoredBar(0) - 1, bar = first; bar < prices.length - 1; bar++) {
                    expected.set(bar - first, indicator[bar] / size > 1e-12 * (logarithmic ? 1 : prices[bar]));
                }
                assertThat(buys.get(row)).as("lookback %d", k).isEqualTo(expected);
            }
        }
    }

    private static double[] precisely(String rule, double[] levels, int k) {
        BigDecimal[] p = Arrays.stream(levels).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
        BigDecimal[] first = p;
        BigDecimal[] second = average(rule, p, k + 1);
        if (rule.startsWith("d-")) {
            first = second;
            second = new BigDecimal[p.length];
            for (int bar = 0; bar < p.length; bar++) {
                second[bar] = first[Math.max(0, bar - 1)];
            }
        } else if (rule.startsWith("dcm")) {
            first = average(rule, p, 5);
        } else if (rule.startsWith("macd")) {
            first = sum(1, ewma(p, 5), -1, ewma(p, k));
            second = ewma(first, 9);
        }
        return Arrays.stream(sum(1, first, -1, second))
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
    }

    private static BigDecimal[] average(String rule, BigDecimal[] p, int span) {
        BigDecimal[] once = ewma(p, span);
        BigDecimal[] twice = ewma(once, span);
        return rule.contains("dema")
                ? sum(2, once, -1, twice)
                : rule.contains("tema") ? sum(3, sum(1, once, -1, twice), 1, ewma(twice, span)) : once;
    }

    private static BigDecimal[] ewma(BigDecimal[] p, int span) {
        BigDecimal smoothing = BigDecimal.valueOf(2).divide(BigDecimal.valueOf(span + 1), DIGITS);
        BigDecimal[] average = p.clone();
        for (int bar = 1; bar < p.length; bar++) {
            average[bar] = average[bar - 1].add(smoothing.multiply(p[bar].subtract(average[bar - 1])), DIGITS);
        }
        return average;
    }

    private static BigDecimal[] sum(int a, BigDecimal[] x, int b, BigDecimal[] y) {
        return IntStream.range(0, x.length)
                .mapToObj(bar ->
                        x[bar].multiply(BigDecimal.valueOf(a)).add(y[bar].multiply(BigDecimal.valueOf(b)), DIGITS))
                .toArray(BigDecimal[]::new);
    }
}
