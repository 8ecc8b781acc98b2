package org.trendsweep.kernel.internal.dense;

import org.trendsweep.kernel.internal.tile.Columns;

/** The loops that take strategies through the trading model bar by bar, with a strategy in each lane. */
public interface DenseKernel {
    /**
     * Turns indicators into {@linkplain Scaling#forecast forecasts} in place, for all the scaling's bars.
     *
     * @param gains one for each lane
     * @param changes gets, for each lane, how often the forecast changes its side, starting from cash
     */
    void scale(Columns indicators, double[] gains, Scaling scaling, double[] changes);

    /**
     * Trades the forecasts of some bars and writes what each bar {@linkplain Execution#pays pays}. The accounts hold the
     * positions before those bars, and get the positions after them and the sums over them.
     */
    void trade(
            Columns forecasts,
            int from,
            int to,
            double[] sizes,
            double buffer,
            Execution execution,
            Columns returns,
            Accounts accounts);
}
