package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.sweep.anatomy.Trace;
import org.trendsweep.sweep.internal.bench.RandomWalks;
import org.trendsweep.sweep.internal.model.Volatility;

/** Sizes and averages on one asset, against hand arithmetic. */
class SizingTest {
    /** Returns of +10%, -10%, +20%, +10% and -5%. */
    private static final Series SERIES = Samples.monthly(100, 110, 99, 118.8, 130.68, 124.146);

    /** With a centre of mass of 1 the weights halve: 0.01, 0.01, then (0.04 + 0.005 + 0.0025) / 1.75, and so on. */
    private static final double[] VARIANCES = {0.01, 0.01, 0.0475 / 1.75, 0.03375 / 1.875, 0.019375 / 1.9375};

    private static Study.Builder momentum() {
        return Study.builder()
                .rules("mom")
                .lookbacks("1")
                .select(Select.AVERAGE)
                .cost(0.01)
                .targetVol(0.4)
                .volBars(1)
                .shortSelling(true);
    }

    private static double size(int close) {
        return 0.4 / Math.sqrt(12 * VARIANCES[close - 1]);
    }

    private static OutOfSample path(Study.Builder study, Series series) {
        return study.build().run(series).paths().get(0);
    }

    private static double[] sizes(OutOfSample path) {
        return IntStream.rangeClosed(0, path.bars()).mapToDouble(path::size).toArray();
    }

    @Test
    void everyChangeOfPositionIsPaidButOnlySignalsCountAsTrades() {
        OutOfSample path = path(momentum(), SERIES);
        double[] traded = {size(1), size(1) + size(2), size(2) + size(3), size(4) - size(3)};
        assertThat(sizes(path))
                .containsExactly(new double[] {size(1), size(2), size(3), size(4), size(5)}, within(1e-12));
        assertThat(path.excessReturns())
                .containsExactly(
                        new double[] {
                            -0.1 * size(1) - 0.01 * traded[0],
                            -0.2 * size(2) - 0.01 * traded[1],
                            0.1 * size(3) - 0.01 * traded[2],
                            -0.05 * size(4) - 0.01 * traded[3]
                        },
                        within(1e-12));
        assertThat(path.holdExcessReturn(1)).isCloseTo(0.2 * size(2), within(1e-12));
        assertThat(path.performance().trades()).isEqualTo(3);
        assertThat(path.turnover()).isCloseTo(Arrays.stream(traded).sum() * 12 / 4, within(1e-12));
        assertThat(path.position(4)).isEqualTo(-1);
    }

    @Test
    void aTraceIsSizedAndDelayedAsAStudyIs() {
        List<Trace.Step> steps = new Trace(Strategy.parse("mom@1"), 0, Trace.Bet.SIGN, 0, 0.01, 1)
                .steps(SERIES, 0, momentum().build());
        assertThat(steps.stream().mapToDouble(Trace.Step::position).toArray())
                .containsExactly(new double[] {size(1), -size(2), size(3)}, within(1e-12));
        assertThat(steps.get(1).strategyReturn()).isCloseTo(-0.1 * size(2) - 0.01 * (size(1) + size(2)), within(1e-12));
    }

    @Test
    void theSizeIsDelayedWithTheSignalAndCapped() {
        assertThat(sizes(path(momentum().delay(1).maxLeverage(1), SERIES)))
                .containsExactly(new double[] {1, 1, size(3), size(4)}, within(1e-12));
    }

    @Test
    void thereIsNoPositionUntilTheEstimateIsReadyOrWhileNothingHasMoved() {
        OutOfSample young = path(momentum().volBars(3), SERIES);
        assertThat(sizes(young)).startsWith(0, 0);
        assertThat(young.performance().exposure()).isEqualTo(0.5);
        assertThat(sizes(path(momentum(), Samples.monthly(100, 100, 100, 110, 121))))
                .startsWith(new double[] {0, 0, 0.4 / Math.sqrt(12 * 0.01 / 1.75)}, within(1e-12));
    }

    @Test
    void volatilityIsOfExcessReturns() {
        Series paid = SERIES.withRiskFree(new double[] {0, 0.05, 0, 0, 0, 0});
        assertThat(path(momentum(), paid).size(0)).isCloseTo(0.4 / Math.sqrt(12 * 0.0025), within(1e-12));
    }

    @Test
    void aResampledBarTakesTheSizeOfItsLastRow() {
        Series days = RandomWalks.one(1, 200);
        int[] fridays = IntStream.range(0, 40).map(week -> 5 * week + 4).toArray();
        Series weeks = Series.of(
                        "weeks",
                        Arrays.stream(fridays).mapToLong(days::time).toArray(),
                        Arrays.stream(fridays).mapToDouble(days::price).toArray())
                .resampledFrom(days);
        double[] daily = sizes(path(momentum().volBars(7), days));
        assertThat(sizes(path(momentum().volBars(7), weeks)))
                .containsExactly(Arrays.stream(fridays)
                        .skip(1)
                        .mapToDouble(day -> daily[day - 1])
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({"daily, 252, 60", "daily7, 365, 60", "weekly, 52, 12", "monthly, 12, 12", "hourly, 1764, 420"})
    void theEstimateSpansSixtyDaysByDefault(String name, double periodsPerYear, int bars) {
        assertThat(Volatility.volBars(Study.builder().targetVol(0.1).build(), new Frequency(name, periodsPerYear)))
                .isEqualTo(bars);
    }

    @Test
    void anAverageHoldsTheMeanPosition() {
        // Lookbacks 1, 2 and 3 say Buy on 2, 2 and 0 of them at the last three closes.
        OutOfSample path = path(
                Study.builder()
                        .rules("mom")
                        .lookbacks("1-3")
                        .select(Select.AVERAGE)
                        .shortSelling(true)
                        .cost(0),
                Samples.monthly(100, 130, 110, 120, 126, 63));
        assertThat(sizes(path)).containsExactly(new double[] {1 / 3.0, 1 / 3.0, 1}, within(1e-15));
        assertThat(IntStream.rangeClosed(0, 2).map(path::position)).containsExactly(1, 1, -1);
        assertThat(path.excessReturns()).containsExactly(new double[] {0.05 / 3, -0.5 / 3}, within(1e-15));
        assertThat(path.window().text()).isEqualTo("none");
    }

    @Test
    void aSizeWithoutBoundIsRefused() {
        double[] prices = new double[400];
        Arrays.setAll(prices, bar -> bar == 0 ? 99 : 100);
        assertThatThrownBy(() -> path(momentum(), Samples.monthly(prices)))
                .hasMessageContaining("has no bound; give `maxLeverage`");
        assertThat(path(momentum().maxLeverage(5), Samples.monthly(prices)).size(300))
                .isEqualTo(5);
    }

    @Test
    void optionsThatMakeNoSenseAreRefused() {
        for (double target : new double[] {0, -0.1, 40, Double.NaN}) {
            assertThatThrownBy(() -> Study.builder().targetVol(target))
                    .hasMessageContaining("`targetVol` must be above 0");
        }
        assertThatThrownBy(() -> momentum().maxLeverage(0)).hasMessageContaining("`maxLeverage` must be above 0");
        assertThatThrownBy(() -> momentum().windows("rolling:5").build()).hasMessageContaining("leave out `windows`");
        assertThatThrownBy(() -> Study.builder().volBars(20).build())
                .hasMessageContaining("give `targetVol` or `position` scaled too");
        assertThatThrownBy(() -> AssetInfo.of(Map.of("A", -0.001), Map.of()))
                .hasMessageContaining("the cost of A must be at least 0");
    }
}
