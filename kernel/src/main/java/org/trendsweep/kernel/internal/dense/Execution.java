package org.trendsweep.kernel.internal.dense;

/**
 * How positions are traded, and so what a bar pays. Every return and every cost of a strategy comes from {@link #pays}. The
 * arrays have a value for each scored bar, and are not copied.
 */
public final class Execution {
    private static final double[] NONE = {};

    /** The asset's return above the risk-free one. */
    final double[] premium;

    /** The cost of trading all of one's wealth, one way, and the fee for being short of as much for one bar. */
    final double cost;

    final double borrowFee;

    /** Whether a bar's trade is made at its open. If not, it is made at the close before, and the next two arrays are empty. */
    final boolean atOpen;

    /** The return from the close before to the open, with any dividend. What is closed at the open has still earned it. */
    final double[] gap;

    /** The bar's whole return less that from its open to its close. What is opened at the open misses it. */
    final double[] missed;

    private Execution(double[] premium, double cost, double borrowFee, double[] gap, double[] missed) {
        this.premium = premium;
        this.cost = cost;
        this.borrowFee = borrowFee;
        this.gap = gap;
        this.missed = missed;
        atOpen = gap.length > 0;
    }

    public static Execution atClose(double[] premium, double cost, double borrowFee) {
        return new Execution(premium, cost, borrowFee, NONE, NONE);
    }

    /** Trades at the open. Takes each bar's total return, and the part of it from its open to its close. */
    public static Execution atOpen(double[] premium, double cost, double borrowFee, double[] total, double[] fromOpen) {
        double[] gap = new double[premium.length];
        double[] missed = new double[premium.length];
        for (int bar = 0; bar < premium.length; bar++) {
            missed[bar] = total[bar] - fromOpen[bar];
            gap[bar] = missed[bar] / (1 + fromOpen[bar]);
        }
        return new Execution(premium, cost, borrowFee, gap, missed);
    }

    public int bars() {
        return premium.length;
    }

    /** A bar's return above the risk-free one, after costs, for a path that goes from one position to another. */
    public double pays(int bar, double before, double now) {
        double paid = now * premium[bar] - cost * Math.abs(now - before);
        return atOpen || borrowFee > 0 ? corrected(bar, before, now, paid) : paid;
    }

    /** What {@link #pays} takes off for the trade and for borrowing. */
    public double charges(double before, double now) {
        return cost * Math.abs(now - before) + borrowFee * Math.max(0, -now);
    }

    /** Apart from {@link #pays}, so that the usual case is short enough to be inlined. */
    private double corrected(int bar, double before, double now, double atClose) {
        double shortSide = now < 0 ? now : 0;
        double paid = atClose + borrowFee * shortSide;
        if (!atOpen) {
            return paid;
        }
        // The part that is not traded: the smaller position, or none across a change of side.
        double longSide = now - shortSide;
        double kept = before < shortSide ? shortSide : before > longSide ? longSide : before;
        return paid + ((before - kept) * gap[bar] - (now - kept) * missed[bar]);
    }

    /** What each bar pays a position of 1 that is not traded. Not a copy. */
    public double[] premium() {
        return premium;
    }
}
