package org.trendsweep.sweep;

/**
 * The statistics of a path. A figure that is not defined is NaN.
 *
 * @param bars the number of returns
 * @param mean of total returns, per bar
 * @param stdev of total returns, per bar, with {@code n - 1}
 * @param skewness of total returns, the third central moment over the second to the power 1.5
 * @param min the worst total return
 * @param max the best total return
 * @param sharpe of excess returns, annualised
 * @param holdSharpe the same for buy-and-hold over the same bars
 * @param pValue two-sided, that the two Sharpe ratios are equal (Jobson and Korkie, with Memmel's correction)
 * @param m2 the yearly return above buy-and-hold at buy-and-hold's risk (Modigliani and Modigliani)
 * @param sortino annualised
 * @param cagr compound yearly growth of wealth
 * @param maxDrawdown the largest fall of wealth from a peak, the start included
 * @param exposure the share of bars with a position
 * @param trades changes of signal
 */
public record Performance(
        int bars,
        double mean,
        double stdev,
        double skewness,
        double min,
        double max,
        double sharpe,
        double holdSharpe,
        double pValue,
        double m2,
        double sortino,
        double cagr,
        double maxDrawdown,
        double exposure,
        long trades) {}
