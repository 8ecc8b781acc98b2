package org.trendsweep.kernel.internal;

import java.util.Arrays;

/** One worker's buffers for one tile. They grow to the largest job and are then reused. */
public final class Scratch {
    private static final int TILE = Tiles.ROWS * Tiles.MAX_LANES;

    /** Levels or negated changes: one row for each lag before the tile, then the tile's 64 rows. */
    double[] panel = {};

    /** The signals of one tile, a row of lanes for each output. */
    long[] words = {};

    final double[] band = new double[Tiles.ORIGIN + TILE];

    /** For each row, S1 and S2 from it to the end of the rows in hand. */
    final double[] suffix = new double[Tiles.ORIGIN + 2 * TILE];

    /** Takes the place of {@link #suffix} for an expanding window, which no bar leaves. */
    final double[] zeros = new double[suffix.length];

    /** For each row, the leader's {@code S1 |S1|}, its S2 and its index. As three arrays they would lie 4 KB apart and compete for cache lines. */
    final double[] leader = new double[Tiles.ORIGIN + 3 * TILE];

    /** The same before any strategy has led: a score of -1/0, which loses to all. */
    private double[] vacant = {};

    /** For each strategy and lane, the bounds on its score. */
    double[] bounds = {};

    /** For each lane, a score that some strategy always reaches. */
    final double[] floor = new double[Tiles.MAX_LANES];

    void vacate(int from, int to, int lanes) {
        if (vacant.length != 3 * lanes * Tiles.ROWS) {
            vacant = new double[3 * lanes * Tiles.ROWS];
            Arrays.setAll(vacant, at -> at / lanes % 3 == 0 ? -1 : 0);
        }
        System.arraycopy(vacant, 0, leader, Tiles.ORIGIN + 3 * lanes * from, 3 * lanes * (to - from));
    }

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
