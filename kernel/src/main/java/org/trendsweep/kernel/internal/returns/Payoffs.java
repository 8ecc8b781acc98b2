package org.trendsweep.kernel.internal.returns;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * What each bar pays for each of the four pairs of signals, on the bar before and on this one. The kernels know nothing else of
 * returns, sizes or costs.
 *
 * <p>The four doubles are stored as bit patterns A to D. With each signal as a mask, all ones on Buy, the bar then pays {@code A
 * ^ (before & B) ^ (buy & (C ^ (before & D)))}, which takes no branch.
 */
public final class Payoffs extends BarTable {
    public static final int COLUMNS = 4;

    /** Stands in for the tiles before the first bar and after the last, which pay nothing. */
    private static final long[] NOTHING = new long[START + (COLUMNS * Tiles.ROWS + 1) * Tiles.MAX_LANES];

    public Payoffs() {
        super(COLUMNS);
    }

    /** Sets what a bar pays. Different bars may be set at the same time. */
    public void set(int bar, double staysOnSell, double turnsToSell, double turnsToBuy, double staysOnBuy) {
        long a = Double.doubleToRawLongBits(staysOnSell);
        long b = a ^ Double.doubleToRawLongBits(turnsToSell);
        long bought = Double.doubleToRawLongBits(turnsToBuy);
        store(cell(bar), a, b, a ^ bought, b ^ bought ^ Double.doubleToRawLongBits(staysOnBuy));
    }

    /** Apart from {@link #set}, so that each is short enough to be inlined into the loop over the bars. */
    private void store(int at, long a, long b, long c, long d) {
        long[] row = cells;
        int step = lanes;
        row[at] = a;
        row[at + step] = b;
        row[at + 2 * step] = c;
        row[at + 3 * step] = d;
    }

    /** What the bar whose first number is at {@code at} pays, given the signals before and now as 0 or -1. */
    public double pays(int at, long before, long buy) {
        return Double.longBitsToDouble(cells[at]
                ^ (before & cells[at + lanes])
                ^ (buy & (cells[at + 2 * lanes] ^ (before & cells[at + 3 * lanes]))));
    }

    /**
     * Writes what the rows {@code from} to {@code to - 1} of a word pay a strategy, each at its row's index.
     *
     * @param late how many bars later than their signals this table holds the payoffs; see {@link #shift}
     */
    public void returns(Signals signals, int strategy, int word, int late, int from, int to, double[] returns) {
        long[] bits = signals.bits;
        int at = signals.index(strategy, word);
        for (int row = from, cell = index(word) + from * COLUMNS * lanes; row < to; row++, cell += COLUMNS * lanes) {
            int bar = row - late;
            returns[row] =
                    pays(cell, -(bits[at + ((bar - 1) >> 6)] >>> (bar - 1) & 1), -(bits[at + (bar >> 6)] >>> bar & 1));
        }
    }

    /** Fills a run of whole tiles with another table's payoffs, each {@code bars} later than there, or earlier if that is negative. */
    public void shift(ReturnKernel kernel, Payoffs source, int bars, int fromWord, int toWord) {
        int back = bars >> 6;
        int split = bars & 63;
        for (int word = fromWord; word < toWord; word += lanes) {
            // A word's first rows are the last of one word of the source, and its other rows are the first of the next.
            copyRows(kernel, source, word - back - 1, Tiles.ROWS - split, index(word), split);
            copyRows(kernel, source, word - back, 0, index(word) + split * COLUMNS * lanes, Tiles.ROWS - split);
        }
    }

    /** Copies rows of as many words as there are lanes. Those words may begin in one tile of the source and end in the next. */
    private void copyRows(ReturnKernel kernel, Payoffs source, int word, int row, int at, int rows) {
        int skipped = word & (lanes - 1);
        int first = word - skipped;
        int second = first + lanes;
        int offset = row * COLUMNS * lanes + skipped;
        kernel.splice(
                source.has(first) ? source.cells : NOTHING,
                source.index(source.has(first) ? first : 0) + offset,
                source.has(second) ? source.cells : NOTHING,
                source.index(source.has(second) ? second : 0) + offset - lanes,
                lanes - skipped,
                cells,
                at,
                rows * COLUMNS);
    }

    private boolean has(int word) {
        return word >= 0 && word < words;
    }
}
