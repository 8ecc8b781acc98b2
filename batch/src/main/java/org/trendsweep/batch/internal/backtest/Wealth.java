package org.trendsweep.batch.internal.backtest;

import java.util.Arrays;

/** Compounds total returns. Wealth starts at 1, and stops at 0. */
public final class Wealth {
    private Wealth() {}

    /** After each bar. */
    public static double[] of(double[] returns) {
        double[] wealth = new double[returns.length];
        for (int bar = 0; bar < wealth.length; bar++) {
            wealth[bar] = (bar == 0 ? 1 : wealth[bar - 1]) * Math.max(0, 1 + returns[bar]);
        }
        return wealth;
    }

    /** The return over a range of bars. */
    public static double gain(double[] returns, int from, int to) {
        return of(Arrays.copyOfRange(returns, from, to))[to - from - 1] - 1;
    }
}
