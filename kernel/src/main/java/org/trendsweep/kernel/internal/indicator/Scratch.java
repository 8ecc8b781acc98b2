package org.trendsweep.kernel.internal.indicator;

import java.util.Arrays;
import org.trendsweep.kernel.internal.filter.FilterState;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.tile.Tiles;

/** One worker's buffers for one tile. They grow to the largest job and are then reused. */
public final class Scratch {
    /** Rows from one line to the next. The two spare ones keep lines from competing for the same cache sets. */
    static final int LINE_ROWS = Tiles.ROWS + 2;

    private static final int TILE = Tiles.ROWS * Tiles.MAX_LANES;

    /** Levels or negated changes: a row for each lag before the tile, and the tile's 64 rows. Any lines of values follow. */
    double[] buffer = {};

    /** The signals of one tile, a row of lanes for each output. */
    long[] words = {};

    /** Values whose signs have yet to be packed into {@link #words}. */
    final double[] staged = new double[Tiles.ORIGIN + WeightMatrix.GROUP * LINE_ROWS * Tiles.MAX_LANES];

    /** Where recursive filters have got to. */
    final FilterState filters = new FilterState();

    final BandLines banded = new BandLines();

    /** Where each step of a recurrence's block leaves its values. */
    final int[] targets = new int[Recurrence.BLOCK];

    /** The dead band of each of the tile's bars. */
    final double[] band = new double[Tiles.ORIGIN + TILE];

    /** Where the buffer holds the tile's levels as they were this many bars earlier. */
    static int lagged(int lag, int lags, int lanes) {
        return Tiles.ORIGIN + (lags - lag) * lanes;
    }

    /** Where the buffer holds a line. */
    static int line(int line, int lags, int lanes) {
        return Tiles.ORIGIN + (lags + (line + 1) * LINE_ROWS) * lanes;
    }

    void reserve(TiledIndicators indicators, int lanes) {
        reserve(line(indicators.lines(), indicators.lags(), lanes), Tiles.ORIGIN + indicators.outputs() * lanes);
    }

    void reserve(int values, int outputs) {
        if (buffer.length < values) {
            buffer = new double[values];
        }

        if (words.length < outputs) {
            words = new long[outputs];
        }
    }

    /** Copies one tile of levels, and the lags before it, into rows of lanes. Beyond either end the nearest value stands in. */
    void load(Levels levels, TiledIndicators indicators, int word, int lanes) {
        int lags = indicators.lags();
        int rows = lags + Tiles.ROWS;
        double[] buffer = this.buffer;
        double[] values = levels.values;
        for (int lane = 0; lane < lanes; lane++) {
            int start = levels.firstSignal + (word + lane) * Tiles.ROWS - lags;
            if (start >= 0 && start + rows <= values.length) {
                for (int row = 0, at = Tiles.ORIGIN + lane; row < rows; row++, at += lanes) {
                    buffer[at] = values[start + row];
                }
            } else {
                for (int row = 0, at = Tiles.ORIGIN + lane; row < rows; row++, at += lanes) {
                    buffer[at] = values[Math.max(0, Math.min(start + row, values.length - 1))];
                }
            }
        }
        int tile = Tiles.ROWS * lanes;
        if (levels.logarithmic) {
            Arrays.fill(band, Tiles.ORIGIN, Tiles.ORIGIN + tile, Levels.DEAD_BAND);
        } else {
            System.arraycopy(buffer, Tiles.ORIGIN + lags * lanes, band, Tiles.ORIGIN, tile);
            scale(band, tile);
        }
        if (indicators.readsChanges()) {
            // Each row becomes the negated change that follows it, so lag j is j rows back for changes as for levels.
            for (int at = Tiles.ORIGIN; at < Tiles.ORIGIN + (rows - 1) * lanes; at++) {
                buffer[at] -= buffer[at + lanes];
            }
        }
    }

    private static void scale(double[] band, int length) {
        for (int at = Tiles.ORIGIN; at < Tiles.ORIGIN + length; at++) {
            band[at] *= Levels.DEAD_BAND;
        }
    }
}
