package org.trendsweep.kernel.internal;

/** What the statistics of a path need, for each of its words. One kernel pass gives them all. */
public final class PathSums {
    /** What is kept of a word. Total returns are excess returns plus the risk-free ones. */
    public enum Kind {
        EXCESS,
        EXCESS_SQUARED,
        EXCESS_TIMES_PREMIUM,
        LOSS_SQUARED,
        TOTAL_SQUARED,
        TOTAL_CUBED,
        TOTAL_MIN,
        TOTAL_MAX,
        /** Wealth at the word's end, from 1 at its start. */
        GROWTH,
        /** The least wealth within the word. */
        TROUGH,
        /** Wealth at the end over its peak within the word. */
        LAST_SHARE_OF_PEAK,
        /** The least such share within the word. */
        LEAST_SHARE_OF_PEAK
    }

    private static final int KINDS = Kind.values().length;

    double[] values = {};

    @SuppressWarnings("EnumOrdinal") // The order is the layout, which the vector kernel stores in.
    int index(Kind kind, int word) {
        return (word & -Tiles.MAX_LANES) * KINDS + kind.ordinal() * Tiles.MAX_LANES + (word & (Tiles.MAX_LANES - 1));
    }

    public double get(Kind kind, int word) {
        return values[index(kind, word)];
    }

    /**
     * Sums the first {@code bars} bars of the one path in {@code signals}.
     *
     * @param riskFree the risk-free returns, packed as if they were premiums
     */
    public void compute(Kernel kernel, Signals signals, Payoffs payoffs, Payoffs riskFree, int bars) {
        if (values.length < signals.words() * KINDS) {
            values = new double[Tiles.length((long) signals.words() * KINDS)];
        }
        int whole = bars / Tiles.ROWS;
        for (int word = 0; word < whole; word += kernel.lanes()) {
            kernel.sumPath(signals, payoffs, riskFree, word, this);
        }
        // The zeros that pad the last word would count as returns.
        ScalarPaths.sum(signals, payoffs, riskFree, whole, kernel.lanes(), bars % Tiles.ROWS, this);
    }
}
