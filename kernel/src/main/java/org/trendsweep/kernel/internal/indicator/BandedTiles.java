package org.trendsweep.kernel.internal.indicator;

import org.trendsweep.kernel.internal.filter.Levels;

/** Tiled indicators, compared with some bands. */
final class BandedTiles extends TiledIndicators {
    /** Gives every indicator of the tile that is packed in the scratch to the scratch's {@link BandLines}. */
    interface Values {
        void write(IndicatorKernel kernel, Levels levels, Scratch scratch);
    }

    private final TiledIndicators plain;
    private final Values values;
    private final Bands bands;
    private final int[] outputRows;

    /** {@code lines} says for each strategy which line is its own, counted in the order in which {@code values} writes them. */
    BandedTiles(TiledIndicators plain, Values values, int[] lines, Bands bands) {
        this.plain = plain;
        this.values = values;
        this.bands = bands;
        outputRows = new int[lines.length * bands.layers()];
        for (int row = 0; row < outputRows.length; row++) {
            outputRows[row] = BandLines.output(bands, lines[row % lines.length], row / lines.length);
        }
    }

    @Override
    int lags() {
        return plain.lags();
    }

    @Override
    boolean readsChanges() {
        return plain.readsChanges();
    }

    @Override
    int lines() {
        return plain.lines() + BandLines.LINES;
    }

    @Override
    int outputs() {
        return BandLines.outputs(bands, plain.outputs());
    }

    @Override
    int[] outputRows() {
        return outputRows;
    }

    @Override
    boolean isSequential() {
        return plain.isSequential();
    }

    @Override
    void start(Levels levels, int lanes, Scratch scratch) {
        plain.start(levels, lanes, scratch);
    }

    @Override
    void evaluate(IndicatorKernel kernel, Levels levels, Scratch scratch) {
        scratch.banded.start(bands, Scratch.line(plain.lines(), lags(), kernel.lanes()), kernel.lanes(), scratch.band);
        values.write(kernel, levels, scratch);
        scratch.banded.finish(kernel, scratch);
    }
}
