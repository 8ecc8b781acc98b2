package org.trendsweep.sweep.internal.model;

import org.trendsweep.kernel.internal.dense.Execution;

/** One path's positions, and what they earn after costs, bar by bar. Its bar 0 is the path's first. */
public final class Ledger {
    private final Execution execution;
    private final Positions positions;

    /** The scored bar at which the path starts. */
    private final int first;

    Ledger(Execution execution, Positions positions, int first) {
        this.execution = execution;
        this.positions = positions;
        this.first = first;
    }

    public Positions positions() {
        return positions;
    }

    /** A bar's return above the risk-free one. */
    public double excessReturn(int bar) {
        // Adding zero turns the -0.0 of a bar in cash into 0.0.
        return execution.pays(first + bar, positions.before(bar), positions.at(bar)) + 0.0;
    }

    /** What a bar paid for trading and borrowing. */
    public double charges(int bar) {
        return execution.charges(positions.before(bar), positions.at(bar));
    }

    /** The part of a bar's excess return that belongs to a position which it closes: the cost of that, and any gap up to the open. */
    public double closing(int bar) {
        return closes(bar) ? execution.pays(first + bar, positions.before(bar), 0) : 0;
    }

    /** What the long positions, or else the short ones, earned over a bar before {@link #charges}. */
    public double earned(int bar, boolean isLong) {
        double before = isLong ? Math.max(0, positions.before(bar)) : Math.min(0, positions.before(bar));
        double now = isLong ? Math.max(0, positions.at(bar)) : Math.min(0, positions.at(bar));
        return execution.pays(first + bar, before, now) + execution.charges(before, now);
    }

    private boolean closes(int bar) {
        return Math.signum(positions.before(bar)) != Math.signum(positions.at(bar));
    }

    /** Writes every bar's excess return at the start of an array. It goes backwards, so the array may be the one that holds the positions. */
    public void excessReturns(double[] returns) {
        for (int bar = positions.bars() - 1; bar >= 0; bar--) {
            returns[bar] = excessReturn(bar);
        }
    }

    /**
     * Adds a multiple of some bars' excess returns, and of what is traded on them, to two arrays.
     *
     * @param offset how far after a bar's own index it is added
     */
    public void addTo(double[] returns, double[] traded, double weight, int fromBar, int toBar, int offset) {
        double before = positions.before(fromBar);
        for (int bar = fromBar; bar < toBar; bar++) {
            double now = positions.at(bar);
            returns[offset + bar] += weight * execution.pays(first + bar, before, now);
            traded[offset + bar] += weight * Math.abs(now - before);
            before = now;
        }
    }
}
