package org.trendsweep.kernel.internal.dense;

/** How positions are traded, and so what a bar pays. Every return and every cost of a strategy comes from {@link #pays}. */
public final class Execution {
    /** The asset's return above the risk-free one, on each scored bar. */
    private final double[] premium;

    private final double cost;

    /** Keeps the array. The cost is that of trading all of one's wealth, one way. */
    public Execution(double[] premium, double cost) {
        this.premium = premium;
        this.cost = cost;
    }

    public int bars() {
        return premium.length;
    }

    /**
     * A bar's return above the risk-free one, after costs, for a path that goes from one position to another. The trade is made
     * at the close before the bar, so the new position earns all of the bar's return.
     */
    public double pays(int bar, double before, double now) {
        return now * premium[bar] - cost * Math.abs(now - before);
    }

    /** What each bar pays a position of 1 that is not traded. Not a copy. */
    public double[] premium() {
        return premium;
    }
}
