package org.trendsweep.kernel.internal;

import java.util.Arrays;

/** One worker's buffers for one tile. They grow to the largest job and are then reused. */
public final class Scratch {
    /** Rows from one line to the next. The two spare ones keep lines from competing for the same cache sets. */
    static final int LINE_ROWS = Tiles.ROWS + 2;

    private static final int TILE = Tiles.ROWS * Tiles.MAX_LANES;

    /** Levels or negated changes: one row for each lag before the tile, the tile's 64 rows, and then any lines of values. */
    double[] panel = {};

    /** The signals of one tile, a row of lanes for each output. */
    long[] words = {};

    /** Doubles on their way to {@link #words}. */
    final double[] staged = new double[Tiles.ORIGIN + WeightMatrix.GROUP * LINE_ROWS * Tiles.MAX_LANES];

    /** Where recursive filters have got to. */
    final FilterState filters = new FilterState();

    final BandLines banded = new BandLines();

    /** Where each step of a recurrence's block leaves its values. */
    final int[] targets = new int[Recurrence.BLOCK];

    final double[] band = new double[Tiles.ORIGIN + TILE];

    /** For each row, S1 and S2 from it to the end of the rows in hand. */
    final double[] suffix = new double[Tiles.ORIGIN + 2 * TILE];

    /** Takes the place of {@link #suffix} for an expanding window, which no bar leaves. */
    final double[] zeros = new double[suffix.length];

    /** For each row, the leader's {@code S1 |S1|}, its S2 and its index. As three arrays they would lie 4 KB apart and compete for cache lines. */
    final double[] leader = new double[Tiles.ORIGIN + 3 * TILE];

    /** The same before any strategy has led: a score of -1/0, which loses to all. */
    private double[] vacant = {};

    final Contenders contenders = new Contenders();

    void vacate(int from, int to, int lanes) {
        if (vacant.length != 3 * lanes * Tiles.ROWS) {
            vacant = new double[3 * lanes * Tiles.ROWS];
            Arrays.setAll(vacant, at -> at / lanes % 3 == 0 ? -1 : 0);
        }
        System.arraycopy(vacant, 0, leader, Tiles.ORIGIN + 3 * lanes * from, 3 * lanes * (to - from));
    }

    /** Where the panel holds the tile's levels as they were this many bars earlier. */
    static int lagged(int lag, int lags, int lanes) {
        return Tiles.ORIGIN + (lags - lag) * lanes;
    }

    /** Where the panel holds a line. */
    static int line(int line, int lags, int lanes) {
        return Tiles.ORIGIN + (lags + (line + 1) * LINE_ROWS) * lanes;
    }

    void reserve(TiledIndicators indicators, int lanes) {
        reserve(line(indicators.lines(), indicators.lags(), lanes), Tiles.ORIGIN + indicators.outputs() * lanes);
    }

    void reserve(int values, int outputs) {
        if (panel.length < values) {
            panel = new double[values];
        }

        if (words.length < outputs) {
            words = new long[outputs];
        }
    }
}
