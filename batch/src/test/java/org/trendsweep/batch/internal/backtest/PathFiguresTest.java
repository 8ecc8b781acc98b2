package org.trendsweep.batch.internal.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Drawdowns and Sharpe ratios, against arithmetic by hand. */
class PathFiguresTest {
    @Test
    void drawdownsHaveTheirDates() {
        // Wealth goes 0.75, 1.5, 0.75, 0.375, 1.5, 0.75.
        assertThat(Drawdown.worst(new double[] {-0.25, 1, -0.5, -0.5, 3, -0.5}, 5))
                .containsExactly(
                        new Drawdown(0.75, 1, 3, 4), new Drawdown(0.5, 4, 5, -1), new Drawdown(0.25, -1, 0, 1));
    }

    @Test
    void theStandardErrorAllowsForSkewnessAndKurtosis() {
        // The mean is 1 and the deviation 2. Skewness is 2 / sqrt(3), and kurtosis 7 / 3.
        assertThat(SharpeRatios.standardError(new double[] {0, 0, 0, 4}, 12))
                .isCloseTo(Math.sqrt((1 - 1 / Math.sqrt(3) + 1 / 12.0) / 4 * 12), within(1e-12));
    }

    @Test
    void aRollingWindowInCashHasARatioOfZero() {
        assertThat(SharpeRatios.rolling(new double[] {0.1, 0.3, 0, 0}, 2, 2))
                .containsExactly(new double[] {Double.NaN, 2, 1, 0}, within(1e-12));
    }
}
