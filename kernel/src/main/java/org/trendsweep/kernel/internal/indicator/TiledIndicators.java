package org.trendsweep.kernel.internal.indicator;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Indicators that are evaluated a tile at a time, with a word of bars in each lane. */
abstract sealed class TiledIndicators extends Indicators permits WeightMatrix, Recurrence, LineIndicators, BandedTiles {
    /** The number of past changes that the longest one reads. */
    abstract int lags();

    /** Whether the kernel reads changes rather than levels. */
    boolean readsChanges() {
        return false;
    }

    /** The number of tiles of values that it keeps in the buffer, after the levels. */
    int lines() {
        return 0;
    }

    /** Rows of words that the kernel writes. */
    abstract int outputs();

    /** The output row of each strategy. Not a copy. */
    abstract int[] outputRows();

    /** Comes before a piece's first tile. */
    void start(Levels levels, int lanes, Scratch scratch) {}

    /** Turns the tile that is packed in the scratch into the scratch's words. */
    abstract void evaluate(IndicatorKernel kernel, Levels levels, Scratch scratch);

    /** Whether a tile depends on the tiles before it. */
    boolean isSequential() {
        return false;
    }

    @Override
    public final int count() {
        return outputRows().length;
    }

    @Override
    public final int pieces(int words) {
        return isSequential() ? 1 : Tiles.runs(words);
    }

    @Override
    public final void compute(
            IndicatorKernel kernel, Levels levels, int piece, Signals signals, int[] rows, Scratch scratch) {
        int lanes = kernel.lanes();
        int toWord = isSequential() ? signals.words() : Math.min(signals.words(), (piece + 1) * Tiles.RUN);
        scratch.reserve(this, lanes);
        start(levels, lanes, scratch);
        for (int word = piece * Tiles.RUN; word < toWord; word += lanes) {
            scratch.load(levels, this, word, lanes);
            evaluate(kernel, levels, scratch);
            kernel.store(scratch.words, outputRows(), signals, rows, word);
        }
    }
}
