package org.trendsweep.kernel.internal.pool;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * Some bars of one word of an asset, on their way into {@link DatedSums}: their dates, what they pay, and every strategy's signals.
 * An instance is reused from word to word.
 *
 * <p>Each strategy has the column after its index. Column 0 stays on Sell, so that the first strategy has one before it too.
 */
public final class PooledWord {
    /** Four numbers for each bar, by its signal and the signal before. */
    private final long[] payoffs = new long[4 * Tiles.ROWS];

    final int[] dates = new int[Tiles.ROWS];

    /** For each column, the word's signals, and the same signals one bar later. */
    private final long[] now;

    private final long[] late;

    /** A ring of the columns that differ from the one before, and for each a bit for every such bar that is yet to be added. */
    final int[] queue;

    final long[] pending;

    private long[] signals = {};
    private int word;

    /** A bit for each of the word's bars that is to be added. */
    private long rows;

    public PooledWord(int strategies) {
        now = new long[strategies + 1];
        late = new long[now.length];
        queue = new int[2 * Integer.highestOneBit(strategies)];
        pending = new long[queue.length];
    }

    /** Takes the asset's signals as {@link Signals#transposeInto} lays them out, and the bars, which must lie in one word. */
    public void reset(long[] transposed, int fromBar, int toBar) {
        signals = transposed;
        word = fromBar / Tiles.ROWS;
        rows = (-1L << fromBar) & (-1L >>> -toBar);
    }

    /** Sets a bar's date, and what it pays for each pair of signals. */
    public void set(int row, int date, long staysOnSell, long turnsToSell, long turnsToBuy, long staysOnBuy) {
        dates[row] = date;
        payoffs[4 * row] = staysOnSell;
        payoffs[4 * row + 1] = turnsToSell;
        payoffs[4 * row + 2] = turnsToBuy;
        payoffs[4 * row + 3] = staysOnBuy;
    }

    /** Fills the queue from its start, and returns how many columns it has. */
    int listDifferences() {
        int strategies = now.length - 1;
        int earlier = word * strategies - 1;
        System.arraycopy(signals, (word + 1) * strategies, now, 1, strategies);
        long leftNow = 0;
        long leftLate = 0;
        int count = 0;
        for (int column = 1; column < now.length; column++) {
            long ownNow = now[column];
            long ownLate = ownNow << 1 | signals[earlier + column] >>> 63;
            late[column] = ownLate;
            long bars = ((ownNow ^ leftNow) | (ownLate ^ leftLate)) & rows;
            queue[count] = column;
            pending[count] = bars;
            count += oneIfAny(bars);
            leftNow = ownNow;
            leftLate = ownLate;
        }
        return count;
    }

    long pays(int column, int row) {
        return payoffs[4 * row + (int) (2 * (now[column] >>> row & 1) + (late[column] >>> row & 1))];
    }

    /** Without a branch: of a number and its negation, one has the top bit set unless both are zero. */
    static int oneIfAny(long bits) {
        return (int) ((bits | -bits) >>> 63);
    }
}
