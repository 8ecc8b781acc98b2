package org.trendsweep.kernel.internal.select;

import org.trendsweep.kernel.internal.tile.Tiles;

/** The leading strategy before each bar, in tiles, with a bit for each bar at which it may differ from the bar before. */
public final class Choices {
    double[] rows = {};
    long[] changes = {};
    private int lanes = 1;

    /** Makes room for a job. Earlier content is left in place, and must not be read. */
    public void reset(int words, int lanes) {
        this.lanes = lanes;
        if (changes.length < words) {
            rows = new double[Tiles.length(Tiles.ORIGIN + (long) Tiles.ROWS * words)];
            changes = new long[words];
        }
    }

    /** Where the tile that starts at this word is. */
    static int index(int word) {
        return Tiles.ORIGIN + Tiles.ROWS * word;
    }

    public int at(int bar) {
        int lane = (bar >>> 6) & (lanes - 1);
        return (int) rows[index((bar >>> 6) - lane) + (bar & 63) * lanes + lane];
    }

    /** The next bar at which the leader may change, or the first bar of the next word. */
    public int nextChange(int bar) {
        long later = changes[bar >>> 6] & (-2L << bar);
        return (bar & ~63) + Long.numberOfTrailingZeros(later);
    }
}
