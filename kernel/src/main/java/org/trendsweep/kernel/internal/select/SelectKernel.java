package org.trendsweep.kernel.internal.select;

import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.returns.Payoffs;

/** The loops that find the best strategy in a window. */
public interface SelectKernel {
    /** Words of 64 bars in one tile. */
    int lanes();

    /** Fills one tile of the coarse returns from the payoffs that enter a window and, if it rolls, those that leave it. */
    void round(Payoffs entering, @Nullable Payoffs leaving, int word, CoarseReturns coarse, Leaders leaders);

    /** Leaves in the scratch the leader before each of the rows {@code from} to {@code to - 1} of one tile. */
    void select(Selection selection, int word, int from, int to, Leaders leaders);

    /** Takes one tile's leaders from the leaders, and marks where they change. */
    void collect(Leaders leaders, Choices choices, int word);
}
