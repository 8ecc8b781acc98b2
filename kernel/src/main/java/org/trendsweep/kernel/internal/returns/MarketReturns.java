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
            int start = first + word * Tiles.ROWS;
            for (int bar = start, at = index(word); bar < start + Tiles.ROWS; bar++, at += COLUMNS * lanes) {
                cells[at] = bar < hold.length ? Double.doubleToRawLongBits(hold[bar]) : 0;
                cells[at + lanes] = bar < hold.length ? Double.doubleToRawLongBits(riskFree[bar]) : 0;
            }
        }
    }
}
