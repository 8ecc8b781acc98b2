package org.trendsweep.kernel.internal.select;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.returns.Payoffs;
import org.trendsweep.kernel.internal.tile.Columns;

/** The loops that find the best strategy in a window. */
public interface SelectKernel {
    /** Words of 64 bars in one tile. */
    int lanes();

    /** Fills one tile of the coarse returns from the payoffs that enter a window and, if it rolls, those that leave it. */
    void round(Payoffs entering, @Nullable Payoffs leaving, int word, CoarseReturns coarse, Leaders leaders);

    /** Finds the best strategy before each of the rows {@code from} to {@code to - 1} of one tile, and leaves it in the leaders. */
    void select(Selection selection, int word, int from, int to, Leaders leaders);

    /** Copies one tile's leaders to the choices, and marks the bars at which they change. */
    void collect(Leaders leaders, Choices choices, int word);

    /** Sums the block that ends before this bar, from each of its bars to its end. */
    void sumEnds(ColumnSelection selection, Columns returns, int end);

    /**
     * Makes the best of the lanes the leader before each of some bars, where it scores strictly higher. {@link #sumEnds} has summed
     * the block before them.
     */
    void challenge(ColumnSelection selection, Columns returns, int from, int to);
}
