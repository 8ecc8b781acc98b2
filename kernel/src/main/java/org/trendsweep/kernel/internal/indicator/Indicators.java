package org.trendsweep.kernel.internal.indicator;

import java.util.function.Consumer;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.tile.Columns;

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

    /** The most sets of {@link Columns} that are worth computing in one pass over the prices. */
    public int setsAtOnce(int lanes) {
        return (count() + lanes - 1) / lanes;
    }

    /**
     * Computes the indicators themselves, with weights whose absolute sum is 1, and passes them to the task in order. The forms
     * that serve only bands or a grid of signals do not offer this.
     *
     * @param room holds {@code sets} sets of columns from {@link Tiles#ORIGIN} on, and at least two. With more strategies than
     *     that, it is filled again and again; the values are the same.
     */
    public void values(
            IndicatorKernel kernel,
            Levels levels,
            int bars,
            double[] room,
            int sets,
            Scratch scratch,
            Consumer<Columns> task) {
        throw new UnsupportedOperationException(getClass().getSimpleName() + " gives only signals");
    }
}
