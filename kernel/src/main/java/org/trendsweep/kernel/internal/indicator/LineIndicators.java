package org.trendsweep.kernel.internal.indicator;

import org.trendsweep.kernel.internal.filter.Levels;

/** Indicators that are made from the {@link Lines} of some filters. */
abstract sealed class LineIndicators extends TiledIndicators permits Combination, Crossovers {
    final Lines lines;

    LineIndicators(Lines lines) {
        this.lines = lines;
    }

    /** What its finite filters cost for each bar, in lags of the dense product. */
    public final long filterCost() {
        return lines.cost();
    }

    @Override
    final int lags() {
        return lines.lags();
    }

    @Override
    final int lines() {
        return lines.count();
    }

    @Override
    final boolean isSequential() {
        return lines.isSequential();
    }

    @Override
    final void start(Levels levels, int lanes, Scratch scratch) {
        lines.start(levels, lanes, scratch);
    }

    /** Gives a line for each output; see {@link BandedTiles.Values}. */
    abstract void values(IndicatorKernel kernel, Levels levels, Scratch scratch);
}
