package org.trendsweep.kernel.internal.returns;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Tiles;

/** What the statistics of a path need, for each of its words. One kernel pass gives them all. */
public final class PathSums {
    /** What is kept of a word. Total returns are excess returns plus the risk-free ones. */
    public enum Kind {
        EXCESS,
        EXCESS_SQUARED,
        EXCESS_TIMES_HOLD,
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
    static int index(Kind kind, int word) {
        return (word & -Tiles.MAX_LANES) * KINDS + kind.ordinal() * Tiles.MAX_LANES + (word & (Tiles.MAX_LANES - 1));
    }

    public double get(Kind kind, int word) {
        return values[index(kind, word)];
    }

    /**
     * Sums the first {@code bars} bars of the one path in {@code signals}.
     */
    public void compute(ReturnKernel kernel, Signals signals, Payoffs payoffs, MarketReturns market, int bars) {
        reserve(signals.words());
        int whole = bars / Tiles.ROWS;
        for (int word = 0; word < whole; word += kernel.lanes()) {
            int at = signals.index(0, word);
            kernel.sumPath(signals.bits, at, signals.bits, at - 1, payoffs, market, word, this, word);
        }
        // The zeros that pad the last word would count as returns.
        ScalarPaths.sum(
                signals.word(0, whole),
                signals.word(0, whole - 1),
                payoffs,
                market,
                whole,
                bars % Tiles.ROWS,
                this,
                whole);
    }

    /** Makes room for a multiple of {@link Tiles#MAX_LANES} words. */
    void reserve(int words) {
        if (values.length < (long) words * KINDS) {
            values = new double[Tiles.length((long) words * KINDS)];
        }
    }

    /** Copies all that is kept of one word. */
    void copy(PathSums source, int from, int word) {
        double[] others = source.values;
        int sourceAt = index(Kind.EXCESS, from);
        int at = index(Kind.EXCESS, word);
        for (int kind = 0; kind < KINDS * Tiles.MAX_LANES; kind += Tiles.MAX_LANES) {
            values[at + kind] = others[sourceAt + kind];
        }
    }
}
