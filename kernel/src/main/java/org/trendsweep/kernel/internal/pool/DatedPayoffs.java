package org.trendsweep.kernel.internal.pool;

import org.trendsweep.kernel.internal.tile.Tiles;

/** The dates of one word's bars, and what they pay in whole numbers. An instance is reused from word to word. */
public final class DatedPayoffs {
    /** Four numbers for each bar, in the order of {@link SignalChanges#pairsAt}. */
    final long[] payoffs = new long[4 * Tiles.ROWS];

    final int[] dates = new int[Tiles.ROWS];

    /** Never read. Storing it keeps the compiler from dropping the reads of {@link DatedSums#prefetch}. */
    long prefetched;

    /** Sets a bar's date, and what it pays for each pair of signals. */
    public void set(int row, int date, long staysOnSell, long turnsToSell, long turnsToBuy, long staysOnBuy) {
        dates[row] = date;
        payoffs[4 * row] = staysOnSell;
        payoffs[4 * row + 1] = turnsToSell;
        payoffs[4 * row + 2] = turnsToBuy;
        payoffs[4 * row + 3] = staysOnBuy;
    }
}
