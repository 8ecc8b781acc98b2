package org.trendsweep.kernel.internal.returns;

import org.trendsweep.kernel.internal.tile.Tiles;

/** What a path is measured against on each bar: buy-and-hold's excess return, and then the risk-free return. */
public final class MarketReturns extends BarTable {
    static final int COLUMNS = 2;

    public MarketReturns() {
        super(COLUMNS);
    }

    /** Fills a run of words from two arrays, whose index {@code first} is bar 0. Bars after their end get zeros. */
    public void fill(double[] hold, double[] riskFree, int first, int fromWord, int toWord) {
        for (int word = fromWord; word < toWord; word++) {
            fillWord(hold, first + word * Tiles.ROWS, index(word));
            fillWord(riskFree, first + word * Tiles.ROWS, index(word) + lanes);
        }
    }

    private void fillWord(double[] values, int start, int at) {
        int rows = Math.max(0, Math.min(Tiles.ROWS, values.length - start));
        for (int row = 0; row < rows; row++) {
            cells[at + row * COLUMNS * lanes] = Double.doubleToRawLongBits(values[start + row]);
        }
        for (int row = rows; row < Tiles.ROWS; row++) {
            cells[at + row * COLUMNS * lanes] = 0;
        }
    }
}
