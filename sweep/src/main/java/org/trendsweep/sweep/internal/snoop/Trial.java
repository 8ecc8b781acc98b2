package org.trendsweep.sweep.internal.snoop;

import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.model.Forecast;
import org.trendsweep.sweep.internal.model.TradingModel;
import org.trendsweep.sweep.internal.stats.Moments;

/** One strategy as the snooping tests see it. */
final class Trial {
    /** Bars that are compared at a time. */
    private static final int SLICE = 1024;

    /** Writes the excess returns of {@code count} bars, from bar {@code from} on, at the start of an array. */
    interface Returns {
        void write(int from, int count, double[] target);

        static Returns of(double[] values) {
            return (from, count, target) -> System.arraycopy(values, from, target, 0, count);
        }
    }

    final Strategy strategy;

    /** For an asset they come from its signals each time, since those take far less memory. */
    final Returns returns;

    final Moments moments;
    final double[] blockSums;

    private Trial(Strategy strategy, Returns returns, double[] values) {
        this.strategy = strategy;
        this.returns = returns;
        moments = Moments.of(values, 0, values.length);
        blockSums = Overfitting.blockSums(values);
    }

    /** A strategy on an asset. It overwrites the row, which has a place for each bar. */
    static Trial of(Strategy strategy, Forecast forecast, TradingModel model, double[] row) {
        Returns returns = (from, count, target) -> {
            forecast.write(from, count, target);
            double before = from == 0 ? 0 : forecast.at(from - 1);
            for (int at = 0; at < count; at++) {
                double now = target[at];
                // Adding zero turns the -0.0 of a bar in cash into 0.0.
                target[at] = model.pays(from + at, before, now) + 0.0;
                before = now;
            }
        };
        returns.write(0, row.length, row);
        return new Trial(strategy, returns, row);
    }

    /** A strategy whose returns are kept, such as a portfolio. */
    static Trial of(Strategy strategy, double[] values) {
        return new Trial(strategy, Returns.of(values), values);
    }

    /** Whether it has exactly these returns, on every bar. */
    boolean earns(Returns other, int bars) {
        double[] own = new double[SLICE];
        double[] others = new double[SLICE];
        for (int from = 0; from < bars; from += SLICE) {
            int count = Math.min(SLICE, bars - from);
            returns.write(from, count, own);
            other.write(from, count, others);
            // Not Arrays.equals, which tells 0.0 from -0.0.
            for (int at = 0; at < count; at++) {
                if (own[at] != others[at]) {
                    return false;
                }
            }
        }
        return true;
    }
}
