package org.trendsweep.sweep.internal.snoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Literal;
import org.trendsweep.sweep.Objective;
import org.trendsweep.sweep.Samples;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Study;

class SnoopTest {
    private static final Engine ENGINE = Engine.create();

    @AfterAll
    static void close() {
        ENGINE.close();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0.09", "0.3, 0.8, 1"})
    @Tag("slow")
    void spaHasSizeAndPower(double autocorrelation, double least, double most) {
        Study study = Study.builder().cost(0).build();
        double[] p = new double[300];
        ENGINE.forEach(
                p.length,
                walk -> p[walk] = ENGINE.snoop(
                                study,
                                Samples.monthly(Samples.walk(7919L * walk, 600, autocorrelation)),
                                SnoopOptions.DEFAULT)
                        .spaP());
        double rejected = Arrays.stream(p).filter(value -> value <= 0.05).count() / 300.0;
        System.out.println("SPA rejects " + rejected + " at autocorrelation " + autocorrelation);
        assertThat(rejected).isBetween(least, most);
    }

    /** No rule has skill on these. A scale held fixed would fail the first case, and ignoring cash the last. */
    @ParameterizedTest
    @CsvSource({"3, 1.5", "4, 0", "4, -1"})
    @Tag("slow")
    void spaKeepsItsSizeAtEqualRiskOnFatTails(int freedom, double sharpe) {
        Study study = Study.builder().cost(0).build();
        double[] p = new double[200];
        ENGINE.forEach(p.length, walk -> {
            Random random = new Random(7919L * walk + 5);
            double[] prices = DoubleStream.iterate(
                            100,
                            price -> price
                                    * Math.max(
                                            0.1,
                                            1 + 0.04 * (sharpe / Math.sqrt(12) + Samples.student(random, freedom))))
                    .limit(240)
                    .toArray();
            p[walk] = ENGINE.snoop(study, Samples.monthly(prices), new SnoopOptions(199, 1, 0, true, 0.05))
                    .spaP();
        });
        double rejected = Arrays.stream(p).filter(value -> value <= 0.05).count() / (double) p.length;
        System.out.println("SPA rejects " + rejected + " on fat tails at a Sharpe ratio of " + sharpe);
        assertThat(rejected).isLessThanOrEqualTo(0.05);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3, true", "2, 0, true", "3, 0.35, false"})
    void everyStatisticMatchesItsDefinition(int seed, double autocorrelation, boolean equalRisk) {
        Study study = Study.builder().rules("mom").lookbacks("1-9").cost(0.001).build();
        double[] prices = Samples.walk(seed, 330, autocorrelation);
        // Ending where it began gives buy-and-hold a mean above cash, so that it is the only benchmark.
        double growth = prices[329] / prices[9];
        Arrays.setAll(prices, bar -> prices[bar] * Math.pow(growth, -bar / 320.0));
        Series series = Samples.monthly(prices);
        SnoopResult found = ENGINE.snoop(study, series, new SnoopOptions(199, seed, 3, equalRisk, 0.1));

        double[] hold =
                IntStream.range(10, 330).mapToDouble(series::totalReturn).toArray();
        double[][] excess = IntStream.rangeClosed(1, 9)
                .mapToObj(k -> Literal.excess(new Literal("mom").positions(study, series, k, 10), series, 10, 0.001))
                .toArray(double[][]::new);
        double[][] gains = Arrays.stream(excess)
                .map(x -> equalRisk
                        ? equalRiskGains(x, hold)
                        : IntStream.range(0, 320)
                                .mapToDouble(t -> x[t] - hold[t])
                                .toArray())
                .toArray(double[][]::new);
        LiteralSpa expected = new LiteralSpa(gains, new StationaryBootstrap(3, seed), 199);
        double[] means = expected.means;
        int best = IntStream.range(0, 9)
                .boxed()
                .max(Comparator.comparingDouble(k -> means[k]))
                .orElseThrow();

        assertThat(found.best().orElseThrow().lookback()).isEqualTo(best + 1);
        assertThat(found.naiveP()).isEqualTo(expected.realityCheck(List.of(best)));
        assertThat(found.realityCheckP())
                .isEqualTo(expected.realityCheck(IntStream.range(0, 9).boxed().toList()));
        assertThat(found.spaLowerP()).isEqualTo(expected.spa(k -> Math.max(means[k], 0)));
        assertThat(found.spaP())
                .isEqualTo(expected.spa(
                        k -> expected.ratio(k) >= -Math.sqrt(2 * Math.log(Math.log(320))) ? means[k] : 0));
        assertThat(found.spaUpperP()).isEqualTo(expected.spa(k -> means[k]));
        assertThat(found.superior().stream().map(strategy -> strategy.lookback() - 1))
                .containsExactlyInAnyOrderElementsOf(expected.stepM(0.1));
        assertThat(found.superior().isEmpty()).isEqualTo(autocorrelation == 0);
        assertThat(found.pbo()).isEqualTo(overfitting(excess));

        double[] ratios = Arrays.stream(excess)
                .mapToDouble(x -> Literal.score(x, Objective.SHARPE))
                .toArray();
        double[] top =
                Collections.max(List.of(excess), Comparator.comparingDouble(x -> Literal.score(x, Objective.SHARPE)));
        assertThat(found.deflatedSharpe())
                .isCloseTo(
                        DeflatedSharpe.probability(
                                Arrays.stream(ratios).max().orElseThrow(),
                                320,
                                moment(top, 3),
                                moment(top, 4),
                                9,
                                Literal.stdev(ratios)),
                        within(1e-9));
    }

    /** The gain at equal risk, plus its numerical derivative as each bar in turn is given more weight. */
    private static double[] equalRiskGains(double[] x, double[] hold) {
        return IntStream.range(0, x.length)
                .mapToDouble(t -> equalRiskGain(x, hold, t, 0)
                        + (equalRiskGain(x, hold, t, 1e-6) - equalRiskGain(x, hold, t, -1e-6)) / 2e-6)
                .toArray();
    }

    private static double equalRiskGain(double[] x, double[] hold, int bar, double extra) {
        ToDoubleFunction<double[]> mean = values -> (1 - extra) * Literal.mean(values) + extra * values[bar];
        ToDoubleFunction<double[]> stdev = values -> Math.sqrt(mean.applyAsDouble(
                        Arrays.stream(values).map(value -> value * value).toArray())
                - Math.pow(mean.applyAsDouble(values), 2));
        return mean.applyAsDouble(x) * stdev.applyAsDouble(hold) / stdev.applyAsDouble(x) - mean.applyAsDouble(hold);
    }

    private static double moment(double[] x, int power) {
        double mean = Literal.mean(x);
        double spread = Literal.stdev(x) * Math.sqrt(1 - 1.0 / x.length);
        return Literal.mean(Arrays.stream(x)
                .map(value -> Math.pow((value - mean) / spread, power))
                .toArray());
    }

    private static double overfitting(double[][] excess) {
        Map<Integer, double[]> ratios = new HashMap<>();
        IntStream.range(0, 1 << 16)
                .filter(blocks -> Integer.bitCount(blocks) == 8)
                .forEach(blocks -> {
                    int[] bars = IntStream.range(0, 320)
                            .filter(t -> ((blocks >> (t / 20)) & 1) == 1)
                            .toArray();
                    ratios.put(
                            blocks,
                            Arrays.stream(excess)
                                    .mapToDouble(x -> Literal.score(
                                            Arrays.stream(bars)
                                                    .mapToDouble(t -> x[t])
                                                    .toArray(),
                                            Objective.SHARPE))
                                    .toArray());
                });
        long overfit = ratios.keySet().stream()
                .filter(blocks -> {
                    double[] test = ratios.get(~blocks & 0xffff);
                    double own = test[
                            IntStream.range(0, test.length)
                                    .boxed()
                                    .max(Comparator.comparingDouble(k -> ratios.get(blocks)[k]))
                                    .orElseThrow()];
                    double rank = Arrays.stream(test)
                                    .filter(other -> other < own)
                                    .count()
                            + (Arrays.stream(test).filter(other -> other == own).count() + 1) / 2.0;
                    return Math.log(rank / (test.length + 1 - rank)) <= 0;
                })
                .count();
        return overfit / 12870.0;
    }

    /** Bailey and López de Prado's example: a yearly ratio of 2.5 over five years of days, from trials with variance 1/2. */
    @ParameterizedTest
    @CsvSource({"100, -3, 10, 0.9004", "46, -3, 10, 0.9505", "88, 0, 3, 0.9505"})
    void deflatedSharpeGivesThePublishedExample(int trials, double skewness, double kurtosis, double expected) {
        assertThat(DeflatedSharpe.probability(
                        2.5 / Math.sqrt(250), 1250, skewness, kurtosis, trials, Math.sqrt(0.5 / 250)))
                .isCloseTo(expected, within(5e-5));
    }

    /** For an AR(1) the optimum is {@code (2 rho / (1 - rho²))^(2/3) n^(1/3)}. */
    @Test
    void blockLengthNearsTheOptimumOfAnAutoregression() {
        Random random = new Random(1);
        double[] values = DoubleStream.iterate(0, last -> 0.5 * last + random.nextGaussian())
                .limit(200_000)
                .toArray();
        assertThat(BlockLength.of(values)).isCloseTo(Math.cbrt(200_000 / (0.75 * 0.75)), withinPercentage(10));
    }

    @Test
    void blockLengthFollowsItsFormula() {
        // Ones and minus ones in pairs, then zeros: 96 values with autocovariances 8, 1, -6, -1, 4, 1, -2, -1 over 96.
        double[] values = Arrays.copyOf(new double[] {1, 1, -1, -1, 1, 1, -1, -1}, 96);
        // Lag 4 is the last above the threshold of 0.287, so the window has width 8: weights 1, 1, 1, 1, 3/4, 1/2, 1/4.
        double spectrum = 8 + 2 * (1 - 6 - 1 + 4 + 0.75 - 1 - 0.25);
        double slope = 2 * (1 - 12 - 3 + 16 + 3.75 - 6 - 1.75);
        assertThat(BlockLength.of(values))
                .isCloseTo(Math.cbrt(96 * slope * slope / (spectrum * spectrum)), within(1e-12));
    }

    @Test
    void resamplesAreUniformWithBlocksOfTheMeanLength() {
        byte[] counts = new byte[400];
        double[] halves = new double[4000];
        for (int resample = 0; resample < halves.length; resample++) {
            new StationaryBootstrap(5, 1).counts(resample, counts);
            assertThat(IntStream.range(0, 400).map(bar -> counts[bar]).sum()).isEqualTo(400);
            halves[resample] = IntStream.range(0, 200).map(bar -> counts[bar]).sum();
        }
        // Draws i apart share a block with chance 0.8^i, and then fall in one half with correlation 1 - i/100.
        double variance = 100
                * (1
                        + 2
                                * IntStream.range(1, 100)
                                        .mapToDouble(i -> Math.pow(0.8, i) * (1 - i / 100.0) * (1 - i / 400.0))
                                        .sum());
        assertThat(Literal.mean(halves)).isCloseTo(200, within(2.0));
        assertThat(Literal.stdev(halves)).isCloseTo(Math.sqrt(variance), withinPercentage(4));
    }

    @Test
    void qValuesFollowBenjaminiAndHochberg() {
        double[] q = FalseDiscovery.qValues(new double[] {0.04, 0.01, Double.NaN, 0.03, 0.5, 0.03});
        assertThat(Arrays.stream(q)
                        .map(value -> Double.isNaN(value) ? -1 : value)
                        .toArray())
                .containsExactly(new double[] {0.05, 0.05, -1, 0.05, 0.5, 0.05}, within(1e-15));
    }

    @Test
    void equivalentStrategiesCountOnceAndThreadsChangeNothing() {
        Study study = Study.builder().rules("mom,d-sma").lookbacks("1-40").build();
        Series series = Samples.monthly(Samples.walk(4, 6000, 0));
        SnoopResult result = ENGINE.snoop(study, series, SnoopOptions.DEFAULT);
        assertThat(result.strategies()).isEqualTo(41);
        try (Engine other = Engine.create(3, KernelMode.SCALAR)) {
            assertThat(other.snoop(study, series, SnoopOptions.DEFAULT)).isEqualTo(result);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 0, -1})
    void strategiesThatNeverTradeFindNothing(int slope) {
        Series series = Samples.monthly(IntStream.range(0, 200)
                .mapToDouble(bar -> 500 + slope * (bar + 0.3 * Math.sin(bar)))
                .toArray());
        SnoopResult result = ENGINE.snoop(Study.builder().build(), series, new SnoopOptions(100, 1, 0, false, 0.05));
        assertThat(List.of(result.naiveP(), result.realityCheckP(), result.spaP()))
                .containsOnly(1.0);
        assertThat(result.superior()).isEmpty();
    }

    @Test
    void tooFewBarsSaySo() {
        assertThatThrownBy(() -> ENGINE.snoop(
                        Study.builder().build(), Samples.monthly(Samples.walk(1, 60, 0)), SnoopOptions.DEFAULT))
                .hasMessageContaining("64 for the snooping tests");
    }
}
