package org.trendsweep.kernel.internal.tile;

/**
 * A number for each bar of some consecutive strategies, with a strategy in each lane. The bars follow each other, a vector
 * apiece. Lanes past the last strategy hold nothing of use.
 *
 * @param at where bar 0 is in the cells
 * @param first the index of the first lane's strategy
 * @param count the lanes that have a strategy
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Columns(double[] cells, int at, int lanes, int first, int count) {
    /** The cells from one set of columns to the next. They hold whole tiles, and a spare cache line so that sets do not compete for the cache. */
    public static int stride(int bars, int lanes) {
        return Tiles.length((long) Tiles.words(bars) * Tiles.ROWS * lanes + Tiles.MAX_LANES);
    }

    /** The same cells, for strategies whose indices are so much higher. */
    public Columns renumbered(int offset) {
        return new Columns(cells, at, lanes, first + offset, count);
    }

    public double get(int lane, int bar) {
        return cells[at + bar * lanes + lane];
    }

    public void set(int lane, int bar, double value) {
        cells[at + bar * lanes + lane] = value;
    }

    /** Copies some bars of one strategy to the same indices of an array. */
    public void copy(int lane, int from, int to, double[] target) {
        for (int bar = from; bar < to; bar++) {
            target[bar] = get(lane, bar);
        }
    }
}
