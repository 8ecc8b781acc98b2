package org.trendsweep.kernel.internal.indicator;

import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.Levels;

/** Several strategies' indicators, in a form that a kernel evaluates. */
public abstract sealed class Indicators permits TiledIndicators, RecursiveAverages, BandedAverages {
    Indicators() {}

    /** The number of strategies. */
    public abstract int count();

    /** Into how many pieces the signals of this many words can be split. Any thread may compute any piece. */
    public abstract int pieces(int words);

    /** Computes one piece, putting each strategy's signals in the row that {@code rows} names. */
    public abstract void compute(
            IndicatorKernel kernel, Levels levels, int piece, Signals signals, int[] rows, Scratch scratch);
}
