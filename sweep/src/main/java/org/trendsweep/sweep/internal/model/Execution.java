package org.trendsweep.sweep.internal.model;

import org.trendsweep.sweep.Series;

/** How positions are traded, and so what a bar pays. Every return and every cost of a strategy comes from {@link #pays}. */
final class Execution {
    /** The asset's return above the risk-free one, on each scored bar. */
    private final double[] premium;

    private final double cost;

    /** Takes the series' first scored bar, and the cost of trading all of one's wealth, one way. */
    Execution(Series series, int first, double cost) {
        this.cost = cost;
        premium = new double[series.size() - first];
        for (int bar = 0; bar < premium.length; bar++) {
            premium[bar] = series.totalReturn(first + bar) - series.riskFree(first + bar);
        }
    }

    int bars() {
        return premium.length;
    }

    /**
     * A bar's return above the risk-free one, after costs, for a path that goes from one position to another. The trade is made
     * at the close before the bar, so the new position earns all of the bar's return.
     */
    double pays(int bar, double before, double now) {
        return now * premium[bar] - cost * Math.abs(now - before);
    }

    /** What each bar pays a position of 1 that is not traded. Not a copy. */
    double[] premium() {
        return premium;
    }
}
