package org.trendsweep.kernel.internal;

/** Tiled indicators, compared with the edges of some bands. */
final class BandedTiles extends TiledIndicators {
    /** Writes every indicator of the tile that is packed in the scratch to the scratch's {@link BandLines}, in order. */
    interface Values {
        void write(Kernel kernel, Levels levels, Scratch scratch);
    }

    private final TiledIndicators plain;
    private final Values values;
    private final Bands bands;
    private final int[] outputRows;

    BandedTiles(TiledIndicators plain, Values values, Bands bands) {
        this.plain = plain;
        this.values = values;
        this.bands = bands;
        outputRows = new int[plain.count() * bands.edges()];
        for (int row = 0; row < outputRows.length; row++) {
            outputRows[row] = BandLines.output(bands, row % plain.count(), row / plain.count());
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
        return plain.lines() + BandLines.lines(bands);
    }

    @Override
    int outputs() {
        return BandLines.outputs(bands, plain.count());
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
    void evaluate(Kernel kernel, Levels levels, Scratch scratch) {
        scratch.banded.start(kernel, bands, scratch, Scratch.line(plain.lines(), lags(), kernel.lanes()), false);
        values.write(kernel, levels, scratch);
        scratch.banded.finish(kernel, scratch);
    }
}
