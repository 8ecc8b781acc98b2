package org.trendsweep.kernel.internal.returns;

import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * A few numbers for each bar, in tiles. A row of a tile is one vector for each of those numbers. They are kept as raw bits, since
 * the kernels select among them with logic. An instance is reused from job to job.
 */
public abstract sealed class BarTable permits Payoffs, MarketReturns {
    /** Where the first tile starts. A vector may be loaded from up to a whole vector before it, or after the last tile. */
    static final int START = Tiles.ORIGIN + Tiles.MAX_LANES;

    public long[] cells = {};

    /** The numbers for each bar. */
    final int columns;

    int lanes = 1;
    int words;

    BarTable(int columns) {
        this.columns = columns;
    }

    /** Makes room for whole tiles. Earlier content is left in place, and must not be read. */
    public void reset(int wordCount, int laneCount) {
        words = wordCount;
        lanes = laneCount;
        int length = Tiles.length(START + (long) columns * Tiles.ROWS * words + Tiles.MAX_LANES);
        if (cells.length < length) {
            cells = new long[length];
        }
    }

    /** Where a word's first number is. If the word is the first of its tile, that is also where the tile starts. */
    public int index(int word) {
        int lane = word & (lanes - 1);
        return START + columns * Tiles.ROWS * (word - lane) + lane;
    }

    /** Where a bar's first number is. */
    int cell(int bar) {
        return index(bar >>> 6) + (bar & 63) * columns * lanes;
    }

    /** Becomes a single tile that has one word of the source in every lane. */
    void repeat(ReturnKernel kernel, BarTable source, int word) {
        reset(kernel.lanes(), kernel.lanes());
        kernel.repeat(source.cells, source.index(word), cells, START, columns * Tiles.ROWS);
    }
}
