package org.trendsweep.kernel.internal.indicator;

import java.util.Arrays;
import java.util.function.Consumer;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.tile.Columns;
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

    /** Takes one strategy's negated indicator on a tile. */
    interface LineSink {
        void take(int strategy, double[] line, int at);
    }

    /**
     * Gives the sink the tile's lines of the strategies {@code from} to {@code to - 1}, with weights whose absolute sum is 1. The
     * scratch's dead bands are zero.
     */
    void normalised(IndicatorKernel kernel, Levels levels, Scratch scratch, int from, int to, LineSink sink) {
        throw new UnsupportedOperationException(getClass().getSimpleName() + " gives only signals");
    }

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

    @Override
    public final void values(
            IndicatorKernel kernel,
            Levels levels,
            int bars,
            double[] room,
            int sets,
            Scratch scratch,
            Consumer<Columns> task) {
        int lanes = kernel.lanes();
        int stride = Columns.stride(bars, lanes);
        for (int block = 0; block < count(); block += sets * lanes) {
            int from = block;
            int to = Math.min(count(), from + sets * lanes);
            // A recurrence leaves a block of steps after its own lines.
            scratch.reserve(Scratch.line(lines() + Recurrence.BLOCK, lags(), lanes), 0);
            start(levels, lanes, scratch);
            for (int word = 0; word * Tiles.ROWS < bars; word += lanes) {
                int tile = Tiles.ORIGIN + word * Tiles.ROWS * lanes;
                scratch.load(levels, this, word, lanes);
                Arrays.fill(scratch.band, 0);
                normalised(
                        kernel,
                        levels,
                        scratch,
                        from,
                        to,
                        (strategy, line, at) -> kernel.bands()
                                .toColumn(
                                        line,
                                        at,
                                        room,
                                        tile + (strategy - from) / lanes * stride + (strategy - from) % lanes));
            }
            for (int first = from, at = Tiles.ORIGIN; first < to; first += lanes, at += stride) {
                task.accept(new Columns(room, at, lanes, first, Math.min(lanes, to - first)));
            }
        }
    }
}
