package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forecasts, stops, the buffer and fills on one asset, against hand arithmetic and what must hold under any method. */
class PositionsTest {
    /** One strategy with no cost. An average of one lookback is that strategy from its first bar on. */
    private static Study.Builder only(String rule, int lookback) {
        return Study.builder()
                .rules(rule)
                .lookbacks(Integer.toString(lookback))
                .select(Select.AVERAGE)
                .cost(0);
    }

    private static OutOfSample path(Study.Builder study, Series series) {
        return study.build().run(series).paths().get(0);
    }

    /** Over each bar, and over the one after the data. */
    private static double[] held(OutOfSample path) {
        return IntStream.rangeClosed(0, path.bars())
                .mapToDouble(bar -> path.position(bar) * path.size(bar) + 0.0)
                .toArray();
    }

    /** Every return is 10% in size, and so is the volatility. The change is 1/11 of the price after a rise, and 1/9 after a fall. */
    @Test
    void aScaledForecastIsTheIndicatorOverItsUsualSize() {
        Series series = Samples.monthly(100, 110, 99, 108.9);
        Study.Builder study = only("mom", 1).position(Position.SCALED).volBars(1);
        double up = 1 / 1.1 / Math.sqrt(2 / Math.PI);
        double down = -1 / 0.9 / Math.sqrt(2 / Math.PI);

        assertThat(held(path(study, series))).containsExactly(new double[] {up, 0, up}, within(1e-12));
        assertThat(held(path(study.shortSelling(true), series)))
                .containsExactly(new double[] {up, down, up}, within(1e-12));
        assertThat(held(path(study.cap(1.2), series))).containsExactly(new double[] {up, -1.2, up}, within(1e-12));
        assertThat(held(path(study.buffer(0.1), series)))
                .containsExactly(new double[] {up - 0.1, -1.1, up - 0.1}, within(1e-12));
    }

    @Test
    void aBufferKeepsANearPositionButMeetsATargetOfZero() {
        Series series = Samples.monthly(100, 110, 121, 108.9);
        double first = 1 / 1.1 / Math.sqrt(2 / Math.PI) - 0.25;

        assertThat(held(path(only("mom", 1).position(Position.SCALED).volBars(1).buffer(0.25), series)))
                .containsExactly(new double[] {first, first, 0}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mom",
                "p-sma",
                "p-lma",
                "p-ema:lambda=0.8",
                "p-rema:lambda=0.8",
                "p-tma",
                "p-ewma",
                "p-dema",
                "p-tema",
                "d-sma",
                "d-lma",
                "d-ema:lambda=0.8",
                "d-rema:lambda=0.8",
                "d-tma",
                "d-ewma",
                "d-dema",
                "d-tema",
                "dcm:ma=sma:s=3",
                "dcm:ma=ewma:s=3",
                "trend:m=3",
                "skip:m=3",
                "macd:fast=4:signal=5",
                "mom+p-sma"
            })
    void onARandomWalkTheUncappedForecastHasAMeanSizeOfOne(String rule) {
        Series series = Samples.randomWalk(8, 40_000);
        OutOfSample path =
                path(only(rule, 10).position(Position.SCALED).cap(1000).shortSelling(true), series);

        assertThat(Arrays.stream(held(path)).map(Math::abs).average().orElseThrow())
                .isCloseTo(1, within(0.03));
    }

    /** The best close is 130. The stop is hit at 117, and 125 brings no new signal. */
    @Test
    void aStopStaysOutUntilTheSignalChanges() {
        Series series = Samples.monthly(100, 100, 100, 110, 130, 117, 125, 120, 140);

        assertThat(held(path(only("mom", 3), series))).containsExactly(1, 1, 1, 1, 0, 1);
        assertThat(held(path(only("mom:stop=10%", 3), series))).containsExactly(1, 1, 0, 0, 0, 1);
        assertThat(held(path(only("mom:stop=11%", 3), series))).containsExactly(1, 1, 1, 1, 0, 1);
    }

    @Test
    void aShortPositionIsStoppedByARise() {
        Series series = Samples.monthly(100, 100, 100, 90, 70, 77, 75, 80, 60);

        assertThat(held(path(only("mom:stop=10%", 3).shortSelling(true), series)))
                .containsExactly(-1, -1, 0, 0, 1, -1);
    }

    @Test
    void onlyShortBarsPayForBorrowing() {
        Study.Builder study = only("mom", 1).shortSelling(true).borrowCost(0.12);

        assertThat(path(study, Samples.monthly(100, 110, 99, 108.9)).excessReturns())
                .containsExactly(new double[] {-0.1, -0.11}, within(1e-12));
    }

    @Test
    void wealthAtTheOpenIsThatOfCountingShares() {
        Series series = Samples.withOpens(Samples.monthly(Samples.walk(1, 600, 0.1)), 1);
        OutOfSample path = path(
                Study.builder().rules("p-sma").windows("rolling:24").cost(0).execute(Execute.OPEN), series);
        double cash = 1;
        double shares = 0;
        double wealth = 1;
        double[] returns = path.excessReturns();
        for (int step = 0, bar = series.size() - path.bars(); step < path.bars(); step++, bar++) {
            double fill = Double.isNaN(series.open(bar)) ? series.price(bar) : series.open(bar);
            double worth = cash + shares * fill;
            shares = path.position(step) * worth / fill;
            cash = worth - shares * fill;
            wealth *= 1 + returns[step];
            assertThat(wealth / (cash + shares * series.price(bar))).isCloseTo(1, within(1e-12));
        }
        assertThat(path.performance().trades()).isGreaterThan(50);
    }

    @Test
    void anOpenChangesReturnsButNoSignalOrSize() {
        Series closes = Samples.monthly(Samples.walk(2, 300, 0));
        for (Study.Builder study : List.of(
                only("p-sma:stop=5%", 6),
                only("p-sma", 6).position(Position.SCALED).buffer(0.1))) {
            OutOfSample atClose = path(study.targetVol(0.2).shortSelling(true), closes);
            OutOfSample one = path(study.execute(Execute.OPEN), Samples.withOpens(closes, 1));
            OutOfSample other = path(study, Samples.withOpens(closes, 2));

            assertThat(held(one)).isEqualTo(held(atClose)).isEqualTo(held(other));
            assertThat(one.hold()).isEqualTo(atClose.hold());
            assertThat(one.excessReturns()).isNotEqualTo(other.excessReturns());
        }
    }

    @Test
    void combinationsThatMeanNothingAreRefused() {
        assertThatThrownBy(
                        () -> only("mom:stop=5%", 3).position(Position.SCALED).build())
                .hasMessageContaining("Buy and Sell");
        assertThatThrownBy(() -> only("mom", 3).buffer(0.1).build()).hasMessageContaining("`targetVol`");
        assertThatThrownBy(() -> only("mom", 3).cap(3).build()).hasMessageContaining("`position`");
        assertThatThrownBy(() -> only("mom", 3).borrowCost(0.01).build()).hasMessageContaining("`short`");
        assertThatThrownBy(() -> only("mom:stop=0", 3).build()).hasMessageContaining("stop");
        assertThatThrownBy(() -> path(only("mom", 1).execute(Execute.OPEN), Samples.monthly(1, 2, 3, 4)))
                .hasMessageContaining("opens");
    }
}
