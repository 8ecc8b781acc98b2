package org.trendsweep.kernel.internal.pool;

/** The loop that adds an asset's payoffs to every strategy's sums by date. */
public interface PoolKernel {
    /** Strategies in one vector. */
    int lanes();

    /**
     * For two vectors of strategies, adds to a block of {@link DatedSums} what they earn beyond a reference strategy.
     *
     * @param rows a bit for each of the word's bars that is to be added
     * @param at where the signals have the first strategy's word
     * @param stride how far before that its previous word is
     * @param reference the reference strategy's signals
     * @param lateReference the same signals, each one bar later
     * @param lane the first strategy's place in the block
     */
    void add(
            DatedSums.Word bars,
            long rows,
            int at,
            int stride,
            long reference,
            long lateReference,
            long[] block,
            int lane);
}
