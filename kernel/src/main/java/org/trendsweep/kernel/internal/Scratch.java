package org.trendsweep.kernel.internal;

/** One worker's buffers for one tile. They grow to the largest job and are then reused. */
public final class Scratch {
    private static final int TILE = Tiles.ROWS * Tiles.MAX_LANES;

    /** Levels or changes: one row for each lag before the tile, then the tile's 64 rows. */
    double[] panel = {};

    /** The signals of one tile, a row of lanes for each output. */
    long[] words = {};

    final double[] band = new double[Tiles.ORIGIN + TILE];

    /** For each row, S1 and S2 over the bars that have yet to leave the window. */
    final double[] suffix = new double[Tiles.ORIGIN + 2 * TILE];

    /** For each row, the leader's {@code S1 |S1|}, its S2 and its index. */
    final double[] leader = new double[Tiles.ORIGIN + 3 * TILE];

    void reserve(Indicators indicators, int lanes) {
        int values = Tiles.ORIGIN + (indicators.lags() + Tiles.ROWS) * lanes;
        if (panel.length < values) {
            panel = new double[values];
        }
        int outputs = Tiles.ORIGIN + indicators.outputs() * lanes;
        if (words.length < outputs) {
            words = new long[outputs];
        }
    }
}
