package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.stats.PathStatistics;

/** Faults that other libraries have shipped. Those of reading files are in the io module. */
class FaultsTest {
    /** The path of one strategy. Copies of the first price come before, to fill the shortest window. */
    private static OutOfSample follow(Study.Builder builder, int padding, double... prices) {
        double[] padded = DoubleStream.concat(
                        DoubleStream.generate(() -> prices[0]).limit(padding), Arrays.stream(prices))
                .toArray();
        return builder.windows("expanding:2")
                .build()
                .run(Samples.monthly(padded))
                .paths()
                .get(0);
    }

    private static Study.Builder only(String rule, int lookback) {
        return Study.builder().rules(rule).lookbacks(Integer.toString(lookback)).cost(0);
    }

    private static Performance holding(double... returns) {
        return new PathStatistics(returns, new double[returns.length], 0, BarsAYear.given(12)).hold();
    }

    @ParameterizedTest
    @ValueSource(strings = {"10.1 10.2 10.3 10.1 10.1 10.1 10.1", "1000000.1 1000.1 0.0001 0.0001 0.0001 0.0001"})
    void aTrueTieSells(String text) {
        double[] prices = Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        OutOfSample path = follow(only("p-sma", 2), 3, prices);
        assertThat(List.of(path.position(path.bars() - 1), path.position(path.bars())))
                .containsExactly(0, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 150})
    void aHugeReturnLeavesNoTraceOnceItHasLeftTheWindow(int window) {
        Series calm = Samples.monthly(Samples.walk(2, 700, 0));
        double[] returns =
                IntStream.range(0, 700).mapToDouble(calm::totalReturn).toArray();
        returns[200] = 100;
        Study study = Study.builder().windows("rolling:" + window).build();
        List<OutOfSample> expected = study.run(calm).paths();
        List<OutOfSample> found = study.run(calm.withTotalReturns(returns)).paths();
        for (int at = 0; at < found.size(); at++) {
            // Bar 200 is scored bar 174, and has left the window before out-of-sample bar 175.
            for (int bar = 175; bar <= found.get(at).bars(); bar++) {
                assertThat(found.get(at).strategy(bar))
                        .isEqualTo(expected.get(at).strategy(bar));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0.1", "1, 0"})
    void aSignalEarnsOnlyLaterBars(int delay, double gain) {
        OutOfSample path = follow(only("mom", 1).delay(delay), 4, 100, 100, 110, 121, 121);
        assertThat(Arrays.stream(path.excessReturns()).map(value -> 1 + value).reduce(1, (a, b) -> a * b) - 1)
                .isCloseTo(gain, within(1e-12));
    }

    @Test
    void longToShortCostsTwoUnits() {
        OutOfSample path = follow(only("mom", 1).cost(0.01).shortSelling(true), 2, 100, 110, 110, 110);
        assertThat(path.excessReturns()).containsExactly(new double[] {-0.01, -0.02}, within(1e-15));
    }

    @Test
    void drawdownCountsALossOnTheFirstBar() {
        assertThat(holding(-0.1, 0.05).maxDrawdown()).isCloseTo(0.1, within(1e-15));
    }

    @Test
    void sharpeUsesTheSampleDeviation() {
        assertThat(holding(0.02, 0, 0.01).sharpe()).isCloseTo(3.464, within(5e-4));
    }

    @Test
    void wealthStopsAtZero() {
        Performance ruined = holding(0.1, -1.5, -3, 0.2);
        assertThat(List.of(ruined.maxDrawdown(), ruined.cagr())).containsExactly(1.0, -1.0);
    }

    @Test
    void cashScoresZeroAndAConstantGainHasNoSharpeRatio() {
        Study study = only("mom", 1).build();
        assertThat(study.run(Samples.monthly(IntStream.range(0, 40)
                                .mapToDouble(bar -> 100 - bar)
                                .toArray()))
                        .grid()
                        .get(0)
                        .sharpe())
                .isZero();
        AssetResult steady = study.run(Samples.monthly(
                IntStream.range(0, 40).mapToDouble(bar -> Math.pow(1.01, bar)).toArray()));
        assertThat(steady.grid().get(0).sharpe()).isNaN();
        assertThat(steady.paths().get(0).performance().sharpe()).isNaN();
    }

    @Test
    void aPathThatAlwaysHoldsTiesWithBuyAndHold() {
        Performance of = only("mom", 1)
                .build()
                .run(Samples.monthly(IntStream.range(0, 300)
                        .mapToDouble(bar -> 100 + bar + 0.4 * Math.sin(bar))
                        .toArray()))
                .paths()
                .get(0)
                .performance();
        assertThat(List.of(of.m2(), of.pValue())).containsExactly(0.0, 1.0);
    }
}
