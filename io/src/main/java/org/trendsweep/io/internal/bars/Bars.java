package org.trendsweep.io.internal.bars;

import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;

/** One asset's bars while they are being built. The first bar's returns are never scored. */
public final class Bars {
    public long[] times;
    public double[] prices;
    public double @Nullable [] totals;
    public double @Nullable [] riskFree;
    /** On the scale of the prices, and NaN where a bar has none. Null unless opens are wanted. */
    public double @Nullable [] opens;

    public Frequency frequency;

    /** Whether the user set the periods per year, which the dates must then not correct. */
    public boolean factorGiven;

    /** Whether the last bar holds a delisting return. */
    public boolean delisted;

    public Bars(long[] times, double[] prices, Frequency frequency) {
        this.times = times;
        this.prices = prices;
        this.frequency = frequency;
    }

    public Series series(String name, SharedTimes shared) {
        Series series = shared.series(name, times, prices, frequency);
        series = factorGiven ? series : series.followingDates();
        series = totals == null ? series : series.withTotalReturns(totals);
        series = opens == null ? series : series.withOpens(opens);
        return riskFree == null ? series : series.withRiskFree(riskFree);
    }

    /** Compounds two consecutive returns. This form gives exactly the second if the first is zero. */
    static double compound(double first, double second) {
        return first + second + first * second;
    }
}
